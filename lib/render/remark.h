/* A last line under a sheet, such as the tally of a class's answers. */
#ifndef LF_RENDER_REMARK_H
#define LF_RENDER_REMARK_H

#include "render/render.h"

/* False, with nothing written, where the format has no place for one. */
bool lf_render_remark(lf_ctx *cx, lf_sink *out, const char *remark, const lf_style *style);

#endif
