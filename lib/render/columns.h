/* Sharing the width of a page among the columns of a table. */
#ifndef LF_RENDER_COLUMNS_H
#define LF_RENDER_COLUMNS_H

#include <stddef.h>

/* Narrows the widest columns, all to one width, until the sum is at most total. */
void lf_share_width(long *widths, size_t count, long total);

#endif
