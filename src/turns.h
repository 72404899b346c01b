/* Output from several threads, in order and in bounded memory. Each batch of problems has a
 * ticket. Its thread holds what it writes, and waits for its turn when it is done or holds much. */
#ifndef TURNS_H
#define TURNS_H

#include "output.h"

#include <pthread.h>

typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
} text_buffer;

typedef struct {
    output *out;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    size_t turn;
    bool csv;            /* a heading is left out where it repeats the one before */
    text_buffer heading; /* the last that was written */
} turns;

typedef struct {
    turns *shared;
    size_t ticket;
    text_buffer results;
    text_buffer messages;
    text_buffer heading;  /* the last of this batch */
    size_t first_heading; /* its length, if the results start with one that is yet to be compared */
    bool at_start;        /* of a problem */
    size_t given;         /* bytes of that problem so far, but for a heading */
} ticket_holder;

void turns_init(turns *shared, output *out, bool csv);
void turns_clear(turns *shared);

/* A lapfrac_writer. */
int holder_write(void *data, const char *bytes, size_t length);
/* Takes back what a problem wrote before it failed. */
void holder_take_back(ticket_holder *holder);
void holder_say(ticket_holder *holder, const char *text);
/* Waits for the turn and writes what is held; false if that failed. The turn is kept. */
bool holder_flush(ticket_holder *holder);
void holder_pass(ticket_holder *holder);
void holder_clear(ticket_holder *holder);

#endif
