/* Measuring and breaking formulas for a page. */
#include "render/characters.h"
#include "render/print/print.h"

#include <string.h>

enum { DIGIT = 50, LETTER = 56, WIDE_LETTER = 88, TALL_BRACKET = 76, BRACKET = 42, BESIDE = 200 };

static long letters_width(const char *text)
{
    long width = 0;
    for (; *text != '\0'; text++)
        width += *text == 'm' || (*text >= 'A' && *text <= 'Z') ? WIDE_LETTER
                 : strchr("fijlrst", *text) != NULL             ? DIGIT
                                                                : LETTER;
    return width;
}

static long name_width(lf_ctx *cx, const char *name)
{
    const lf_spelling spelling = lf_spell(cx, name);
    return (spelling.greek != NULL ? spelling.greek->width : letters_width(spelling.stem)) +
           (spelling.subscript == NULL ? 0 : letters_width(spelling.subscript) * 4 / 5 + 5);
}

static long widest(const lf_piece *piece)
{
    long width = 0;
    for (size_t i = 0; i < piece->count; i++)
        width = piece->items[i]->width > width ? piece->items[i]->width : width;
    return width;
}

static long width_of(lf_ctx *cx, const lf_ruler *ruler, const lf_piece *piece)
{
    switch (piece->kind) {
    case LF_PIECE_NUMBER:
    case LF_PIECE_FUNCTION:
    case LF_PIECE_WORD:
        return DIGIT * (long)strlen(piece->text);
    case LF_PIECE_NAME:
        return name_width(cx, piece->text);
    case LF_PIECE_SIGN:
        return lf_glyph_for(piece->sign)->width;
    case LF_PIECE_FENCE:
        return widest(piece) + 2L * (piece->tall ? TALL_BRACKET + 17 : BRACKET);
    case LF_PIECE_BRACKET:
        return TALL_BRACKET;
    case LF_PIECE_FRACTION:
        return widest(piece) + 24;
    case LF_PIECE_RAISED:
    case LF_PIECE_LOWERED:
        return piece->items[0]->width + piece->items[1]->width * 4 / 5 + 5;
    case LF_PIECE_ROOT:
        return widest(piece) + 100;
    case LF_PIECE_UNDER:
    case LF_PIECE_STACK:
        return widest(piece);
    default:
        return lf_span_width(ruler, piece, 0, piece->count);
    }
}

static void size(lf_ctx *cx, const lf_ruler *ruler, lf_piece *piece)
{
    piece->width = width_of(cx, ruler, piece);
}

const lf_ruler *lf_print_ruler(void)
{
    static const lf_ruler ruler = {size, {0, 0, 17, 17, 24, 34, 100}, 100, LF_MEDIUM_PRINT};
    return &ruler;
}

lf_piece *lf_print_piece(lf_ctx *cx, const lf_expr *e, bool stacked)
{
    lf_piece *piece =
        lf_typeset(cx, e, (lf_setting){.medium = LF_MEDIUM_PRINT, .stacked = stacked});
    lf_measure(cx, lf_print_ruler(), piece);
    return piece;
}

long lf_print_phrase_width(lf_ctx *cx, const lf_phrase *phrase)
{
    long width = 0;
    for (size_t i = 0; phrase != NULL && i < phrase->count; i++)
        width += phrase->parts[i].words != NULL
                     ? DIGIT * (long)lf_text_width(phrase->parts[i].words)
                     : lf_print_piece(cx, phrase->parts[i].formula, false)->width;
    return width;
}

lf_print_lines lf_print_block(lf_ctx *cx, const lf_block *block, long width)
{
    lf_print_lines all = {0};
    long used = width;
    for (size_t k = 0; k < block->formulas.count; k++) {
        lf_piece *piece = lf_print_piece(cx, block->formulas.items[k], true);
        if (used + BESIDE + piece->width <= width) {
            lf_print_line *last = &all.items[all.count - 1];
            last->row = lf_piece_of(cx, LF_PIECE_ROW, last->row, NULL);
            lf_piece_add(cx, last->row, LF_GAP_WIDE, LF_BREAK_NEVER,
                         lf_piece_new(cx, LF_PIECE_WORD, ""));
            lf_piece_add(cx, last->row, LF_GAP_WIDE, LF_BREAK_NEVER, piece);
            used += BESIDE + piece->width;
            continue;
        }
        const lf_lines lines = lf_wrap(cx, lf_print_ruler(), piece, width);
        for (size_t i = 0; i < lines.count; i++)
            LF_APPEND(
                cx, lf_print_line, all.items, all.count,
                ((lf_print_line){lines.head, i == 0, lines.items[i].indent, lines.items[i].row}));
        used = lines.count == 1 ? piece->width : width;
    }
    return all;
}

lf_lines lf_print_inline(lf_ctx *cx, const lf_expr *e, long width)
{
    return lf_wrap_words(cx, lf_print_ruler(), lf_print_piece(cx, e, false), width);
}
