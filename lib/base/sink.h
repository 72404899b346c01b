/* Where text goes: a string in the context, or a writer that takes it a block at a time. */
#ifndef LF_BASE_SINK_H
#define LF_BASE_SINK_H

#include "base/context.h"

typedef struct lf_sink lf_sink;
/* Returns false when it could not write, which fails with LF_WRITE_FAILED. */
typedef bool (*lf_writer)(void *data, const char *bytes, size_t length);

lf_sink *lf_sink_string(lf_ctx *cx);
lf_sink *lf_sink_stream(lf_ctx *cx, lf_writer writer, void *data);

void lf_put(lf_sink *out, const char *text);
void lf_put_bytes(lf_sink *out, const char *bytes, size_t length);
void lf_put_char(lf_sink *out, char c);
void lf_put_repeated(lf_sink *out, const char *text, size_t times);
void lf_putf(lf_sink *out, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* Hands what a stream still holds to its writer. */
void lf_flush(lf_sink *out);

/* What a string holds, valid until the next put. */
const char *lf_sink_text(const lf_sink *out);
size_t lf_sink_length(const lf_sink *out);

#endif
