#include "turns.h"

#include "terminal.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_HELD = 1 << 20 };

static bool append(text_buffer *buffer, const char *bytes, size_t length)
{
    if (buffer->length + length >= buffer->capacity) {
        const size_t capacity = 2 * (buffer->length + length) + 64;
        char *grown = realloc(buffer->bytes, capacity);
        if (grown == NULL)
            return false;
        buffer->bytes = grown;
        buffer->capacity = capacity;
    }
    memcpy(buffer->bytes + buffer->length, bytes, length);
    buffer->length += length;
    return true;
}

static bool holds(const text_buffer *buffer, const char *bytes, size_t length)
{
    return length > 0 && buffer->length == length && memcmp(buffer->bytes, bytes, length) == 0;
}

void turns_init(turns *shared, output *out, bool csv)
{
    *shared = (turns){.out = out, .csv = csv};
    pthread_mutex_init(&shared->lock, NULL);
    pthread_cond_init(&shared->changed, NULL);
}

void turns_clear(turns *shared)
{
    pthread_cond_destroy(&shared->changed);
    pthread_mutex_destroy(&shared->lock);
    free(shared->heading.bytes);
}

bool holder_flush(ticket_holder *holder)
{
    turns *shared = holder->shared;
    pthread_mutex_lock(&shared->lock);
    while (shared->turn != holder->ticket)
        pthread_cond_wait(&shared->changed, &shared->lock);
    pthread_mutex_unlock(&shared->lock);

    const text_buffer results = holder->results;
    const size_t skipped =
        holds(&shared->heading, results.bytes, holder->first_heading) ? holder->first_heading : 0;
    if (holder->heading.length > 0) {
        shared->heading.length = 0;
        append(&shared->heading, holder->heading.bytes, holder->heading.length);
    }
    if (results.length > 0)
        output_write(shared->out, results.bytes + skipped, results.length - skipped);
    if (holder->messages.length > 0) {
        progress_clear();
        (void)fwrite(holder->messages.bytes, 1, holder->messages.length, stderr);
    }
    holder->results.length = holder->messages.length = holder->first_heading = 0;
    return shared->out->error == 0;
}

void holder_pass(ticket_holder *holder)
{
    holder->heading.length = 0;
    pthread_mutex_lock(&holder->shared->lock);
    holder->shared->turn++;
    pthread_cond_broadcast(&holder->shared->changed);
    pthread_mutex_unlock(&holder->shared->lock);
}

/* Whether the line is the heading that this batch has just given. */
static bool repeats_heading(ticket_holder *holder, const char *bytes, size_t line)
{
    if (holds(&holder->heading, bytes, line))
        return true;
    if (holder->heading.length == 0 && holder->results.length == 0)
        holder->first_heading = line;
    holder->heading.length = 0;
    append(&holder->heading, bytes, line);
    return false;
}

/* Only a problem that is long by itself is written before it is done. */
int holder_write(void *data, const char *bytes, size_t length)
{
    ticket_holder *holder = data;
    size_t heading = 0;
    size_t skipped = 0;
    if (holder->at_start && holder->results.length > MOST_HELD && !holder_flush(holder))
        return 1;
    if (holder->at_start && holder->shared->csv) {
        const char *end = memchr(bytes, '\n', length);
        heading = end == NULL ? 0 : (size_t)(end - bytes) + 1;
        skipped = repeats_heading(holder, bytes, heading) ? heading : 0;
    }
    if (!append(&holder->results, bytes + skipped, length - skipped))
        return 1;
    holder->given = (holder->at_start ? 0 : holder->given) + length - heading;
    holder->at_start = false;
    return holder->given > MOST_HELD && holder->results.length > MOST_HELD && !holder_flush(holder);
}

void holder_take_back(ticket_holder *holder)
{
    const size_t given = holder->at_start ? 0 : holder->given;
    const size_t held = given < holder->results.length ? given : holder->results.length;
    holder->results.length -= held;
    if (given > held)
        output_take_back(holder->shared->out, given - held);
}

void holder_say(ticket_holder *holder, const char *text)
{
    append(&holder->messages, text, strlen(text));
}

void holder_clear(ticket_holder *holder)
{
    free(holder->results.bytes);
    free(holder->messages.bytes);
    free(holder->heading.bytes);
}
