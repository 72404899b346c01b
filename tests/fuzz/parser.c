/* The parser. The first byte picks the mode. What it accepts must print, and so must its errors. */
#include "expr/parse.h"
#include "render/render.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void read_and_print(lf_ctx *cx, void *data)
{
    static const char *const names[] = {"R", "C", "i"};
    const lf_span *input = data;
    const unsigned char choice = (unsigned char)input->source[0];
    const lf_read_options options = {(lf_read_mode)(choice % 6), names, choice / 6 % 2 == 0 ? 0 : 3,
                                     NULL};
    const char *text = lf_strndup(cx, input->source + 1, input->end - 1);
    size_t count = 0;
    lf_split_list(cx, &count, text);
    const lf_expr *e = lf_read(cx, text, &options).expr;
    lf_render_plain(cx, lf_sink_string(cx), e);
    lf_render_phrase(cx, lf_sink_string(cx), lf_say(cx, "%e", e), true);
}

static void print_error(lf_ctx *cx, void *data)
{
    (void)data;
    lf_render_error(cx, lf_sink_string(cx), lf_last_error(cx), true);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    lf_ctx *cx = size == 0 ? NULL : lf_ctx_new();
    if (cx != NULL && lf_try(cx, read_and_print, &(lf_span){(const char *)data, 0, size}) != LF_OK)
        lf_try(cx, print_error, NULL);
    lf_ctx_free(cx);
    return 0;
}
