/* Where results go: standard output, or a file that is replaced whole or not at all. */
#ifndef OUTPUT_H
#define OUTPUT_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *name; /* as the user gave it; NULL for standard output */
    char *target;     /* the file to replace, past any link; NULL when writing directly */
    char *temporary;
    int descriptor;
    int error; /* the errno of the first write that failed */
} output;

/* These two print what went wrong, and return false. */
bool output_open(output *out, const char *name);
bool output_close(output *out, bool keep);
/* A lapfrac_writer. */
int output_write(void *data, const char *bytes, size_t length);

/* Undoes the last bytes of a file. Elsewhere they are gone, and their line is ended. */
void output_take_back(output *out, size_t length);
/* Whether writing to the name would replace the file that is open. */
bool output_is(const char *name, int descriptor);

/* Makes signals end the run cleanly. */
void output_guard(void);
/* Ends the run with a message if a problem, started now, overruns the timeout where the library
 * cannot notice: inside one long call of FLINT. NULL calls that off. */
void output_deadline(const char *seconds);

#endif
