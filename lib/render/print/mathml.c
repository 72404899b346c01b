/* Formulas in MathML Core, and words in HTML. */
#include "render/characters.h"
#include "render/print/print.h"

#include <string.h>

void lf_html_words(lf_sink *out, const char *words)
{
    while (*words != '\0') {
        const uint32_t c = lf_harmless(lf_next_character(&words));
        if (c < 0x80 && strchr("&<>\"'", (int)c) != NULL)
            lf_putf(out, "&#%u;", (unsigned)c);
        else
            lf_put_character(out, c);
    }
}

static void put_token(lf_sink *out, const char *tag, const char *attributes, const char *text)
{
    lf_putf(out, "<%s%s>", tag, attributes);
    lf_html_words(out, text);
    lf_putf(out, "</%s>", tag);
}

/* A browser slants single letters only. */
static void put_letters(lf_sink *out, const char *text)
{
    lf_put(out, "<mrow>");
    for (; *text != '\0'; text++)
        put_token(out, *text >= '0' && *text <= '9' ? "mn" : "mi", "", (const char[]){*text, '\0'});
    lf_put(out, "</mrow>");
}

static void put_name(lf_ctx *cx, lf_sink *out, const char *name)
{
    const lf_spelling spelling = lf_spell(cx, name);
    lf_put(out, spelling.subscript == NULL ? "" : "<msub>");
    if (spelling.greek != NULL || spelling.stem[1] == '\0')
        put_token(out, "mi", "", spelling.greek != NULL ? spelling.greek->unicode : spelling.stem);
    else
        put_letters(out, spelling.stem);
    if (spelling.subscript != NULL) {
        put_letters(out, spelling.subscript);
        lf_put(out, "</msub>");
    }
}

static void put_bracket(lf_sink *out, char bracket, const char *attributes)
{
    put_token(out, "mo", attributes, (const char[]){bracket, '\0'});
}

static void put_items(lf_ctx *cx, lf_sink *out, const char *tag, const lf_piece *piece)
{
    lf_putf(out, "<%s>", tag);
    for (size_t i = 0; i < piece->count; i++)
        lf_mathml(cx, out, piece->items[i]);
    lf_putf(out, "</%s>", tag);
}

/* All space is explicit, so that a formula is as wide as it was measured to be. */
static void put_row(lf_ctx *cx, lf_sink *out, const lf_piece *row)
{
    static const char *const classes[] = {[LF_GAP_THIN] = "g1",
                                          [LF_GAP_FUNCTION] = "g1",
                                          [LF_GAP_OPERATOR] = "g2",
                                          [LF_GAP_WORD] = "g3",
                                          [LF_GAP_WIDE] = "g4"};
    lf_put(out, "<mrow>");
    for (size_t i = 0; i < row->count; i++) {
        if (i > 0 && classes[row->items[i]->gap] != NULL)
            lf_putf(out, "<mspace class=\"%s\"/>", classes[row->items[i]->gap]);
        lf_mathml(cx, out, row->items[i]);
    }
    lf_put(out, "</mrow>");
}

static void put_stack(lf_ctx *cx, lf_sink *out, const lf_piece *stack)
{
    lf_put(out, "<mtable>");
    for (size_t i = 0; i < stack->count; i++) {
        lf_put(out, "<mtr><mtd>");
        lf_mathml(cx, out, stack->items[i]);
        lf_put(out, "</mtd></mtr>");
    }
    lf_put(out, "</mtable>");
}

void lf_mathml(lf_ctx *cx, lf_sink *out, const lf_piece *piece)
{
    static const char *const tags[] = {
        [LF_PIECE_NUMBER] = "mn",      [LF_PIECE_FUNCTION] = "mi", [LF_PIECE_WORD] = "mtext",
        [LF_PIECE_FRACTION] = "mfrac", [LF_PIECE_RAISED] = "msup", [LF_PIECE_LOWERED] = "msub",
        [LF_PIECE_UNDER] = "munder",   [LF_PIECE_ROOT] = "msqrt"};
    static const char fixed[] = " stretchy=\"false\"";
    switch (piece->kind) {
    case LF_PIECE_NUMBER:
    case LF_PIECE_FUNCTION:
    case LF_PIECE_WORD:
        put_token(out, tags[piece->kind], "", piece->text);
        break;
    case LF_PIECE_NAME:
        put_name(cx, out, piece->text);
        break;
    case LF_PIECE_SIGN:
        put_token(out, "mo", " lspace=\"0\" rspace=\"0\" stretchy=\"false\"",
                  lf_glyph_for(piece->sign)->unicode);
        break;
    case LF_PIECE_FENCE:
        lf_put(out, "<mrow>");
        put_bracket(out, piece->text[0], piece->tall ? "" : fixed);
        lf_mathml(cx, out, piece->items[0]);
        put_bracket(out, piece->text[1], piece->tall ? "" : fixed);
        lf_put(out, "</mrow>");
        break;
    case LF_PIECE_BRACKET:
        put_bracket(out, piece->text[0],
                    piece->items[0]->tall ? " stretchy=\"true\" minsize=\"2.2em\"" : fixed);
        break;
    case LF_PIECE_ROW:
    case LF_PIECE_CHAIN:
    case LF_PIECE_CASES:
        put_row(cx, out, piece);
        break;
    case LF_PIECE_STACK:
        put_stack(cx, out, piece);
        break;
    default:
        put_items(cx, out, tags[piece->kind], piece);
    }
}
