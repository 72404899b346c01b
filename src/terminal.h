/* What the terminal can show, and progress on it. */
#ifndef TERMINAL_H
#define TERMINAL_H

#include <stdbool.h>
#include <stddef.h>

bool terminal_is_unicode(void);
bool terminal_has_colour(void);
/* Writes the width of standard output as a number, if it is known. */
bool terminal_width(char *text, size_t size);

/* Whether progress is to be shown at all. Its clock starts here. */
bool progress_start(void);
/* A lapfrac_watcher. It shows nothing in the first second. One thread at a time may call it. */
int progress_show(void *unit, size_t done, size_t total);
void progress_clear(void);

#endif
