/* What the formats with real typesetting share. Widths are in hundredths of an em. */
#ifndef LF_RENDER_PRINT_PRINT_H
#define LF_RENDER_PRINT_PRINT_H

#include "render/formula/wrap.h"
#include "render/page.h"

/* ruler.c. Its widths are those of Computer Modern, rounded up. */
const lf_ruler *lf_print_ruler(void);
lf_piece *lf_print_piece(lf_ctx *cx, const lf_expr *e, bool stacked);
long lf_print_phrase_width(lf_ctx *cx, const lf_phrase *phrase);
/* The formulas of a block in lines: side by side if they fit, and otherwise each broken. */
typedef struct {
    lf_piece *head; /* stands before the row if first is set, and otherwise only takes its room */
    bool first;
    long indent;
    lf_piece *row;
} lf_print_line;
typedef struct {
    size_t count;
    lf_print_line *items;
} lf_print_lines;
lf_print_lines lf_print_block(lf_ctx *cx, const lf_block *block, long width);
/* A formula within a sentence, in parts between which a line may break. */
lf_lines lf_print_inline(lf_ctx *cx, const lf_expr *e, long width);

/* tex.c. Markdown's backslash escapes would eat some of TeX's, so it gets others. */
void lf_tex_piece(lf_ctx *cx, lf_sink *out, const lf_piece *piece, bool markdown);
void lf_tex_words(lf_sink *out, const char *words);
/* The lines of align or aligned. */
void lf_tex_lines(lf_ctx *cx, lf_sink *out, const lf_block *blocks, size_t count, bool markdown);
void lf_tex_formula(lf_ctx *cx, lf_sink *out, const lf_expr *e, bool markdown);

/* mathml.c */
void lf_mathml(lf_ctx *cx, lf_sink *out, const lf_piece *piece);
void lf_html_words(lf_sink *out, const char *words);
/* style.c */
const char *lf_html_style(void);

#endif
