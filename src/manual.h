/* The commands and options as users see them: for help, and for reading the command line. */
#ifndef MANUAL_H
#define MANUAL_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *name;
    /* "" for a flag; it starts with "[" if the value is optional, and then follows "=". */
    const char *value;
    const char *sample; /* a value that the library takes; NULL for a flag */
    const char *meaning;
} option_entry;

/* NULL if there is none. */
const option_entry *manual_option(const char *name, size_t length);
bool manual_has_command(const char *name);
/* The nearest name, or NULL if none is near. */
const char *manual_command_like(const char *name);
const char *manual_option_like(const char *name, size_t length);

/* The command may be NULL. */
void manual_print(const char *command);

#endif
