/* The inside of a context, for base/ alone. */
#ifndef LF_BASE_CONTEXT_PRIVATE_H
#define LF_BASE_CONTEXT_PRIVATE_H

#include "base/context.h"

#include <setjmp.h>
#include <stdint.h>

struct lf_ctx {
    struct lf_chunk *chunk;
    struct lf_chunk *spare; /* kept by a release, so that a loop does not call malloc each turn */
    struct lf_owned *owned;
    size_t used; /* of the current chunk */
    size_t charged;
    size_t pins;

    jmp_buf *handler;
    lf_error error;

    lf_watcher watcher;
    void *watcher_data;
    int64_t deadline; /* in milliseconds of the monotonic clock, or 0 */
    size_t done;
    size_t total;

    struct lf_field *field;
};

/* Fails without taking any memory. */
_Noreturn void lf_fail_memory(lf_ctx *cx);

#endif
