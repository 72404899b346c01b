/* Problem files, as editors and spreadsheets save them, a line at a time. */
#ifndef PROBLEM_FILE_H
#define PROBLEM_FILE_H

#include <stdbool.h>
#include <stdio.h>

typedef enum { LINE_FINE, LINE_TOO_LONG, LINE_NOT_TEXT, LINE_NO_MEMORY } line_fault;

typedef struct {
    size_t number; /* in the file, from 1 */
    line_fault fault;
    /* The arguments in UTF-8, each ending in a zero, and after them the comment. */
    char *text;
    size_t count;
    size_t length;
    size_t capacity;
} problem_line;

typedef struct {
    FILE *stream;
    size_t line;
    int unit; /* bytes in a code unit: 1, 2 or 4; 0 before the first is read */
    bool big; /* the high byte comes first */
    bool after_return;
    unsigned char ahead[4];
    size_t ahead_count;
    size_t ahead_used;
    problem_line raw;
} problem_file;

/* Reads on to the next line with a problem or a fault. Both structs start as zeros, but for the
 * stream. False at the end, or on an error that ferror then shows. */
bool problem_file_next(problem_file *file, problem_line *line);
void problem_file_clear(problem_file *file);
void problem_line_clear(problem_line *line);

#endif
