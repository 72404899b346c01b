/* Formulas and words in TeX. */
#include "render/characters.h"
#include "render/print/print.h"

#include <string.h>

/* The text is 41 em wide; the rest is the indent of displays, and a margin for error. */
enum { DISPLAY_WIDTH = 3750, AFTER_LABEL = 200 };

typedef struct {
    lf_ctx *cx;
    lf_sink *out;
    bool markdown;
} writer;

void lf_tex_words(lf_sink *out, const char *words)
{
    while (*words != '\0') {
        const uint32_t c = lf_harmless(lf_next_character(&words));
        const lf_glyph *glyph = c < 0x80 ? NULL : lf_glyph_of(c);
        if (glyph != NULL)
            lf_putf(out, "\\ensuremath{%s}", glyph->latex);
        else if (c >= 0xC0 && c <= 0xFF)
            lf_put_character(out, c);
        else if (c >= 0x80)
            lf_putf(out, "{[U+%04X]}", (unsigned)c);
        else if (strchr("#$%&_{}", (int)c) != NULL)
            lf_putf(out, "\\%c", (char)c);
        else if (strchr("\\^~", (int)c) != NULL)
            lf_put(out, c == '\\'  ? "\\textbackslash{}"
                        : c == '^' ? "\\textasciicircum{}"
                                   : "\\textasciitilde{}");
        else if (strchr("[]*<>`", (int)c) != NULL || (c == '-' && *words == '-'))
            lf_putf(out, "{%c}", (char)c);
        else
            lf_put_char(out, (char)c);
    }
}

static void put_piece(const writer *w, const lf_piece *piece);

static void put_group(const writer *w, const char *before, const lf_piece *piece)
{
    lf_putf(w->out, "%s{", before);
    put_piece(w, piece);
    lf_put_char(w->out, '}');
}

static void put_name(const writer *w, const char *name)
{
    const lf_spelling spelling = lf_spell(w->cx, name);
    if (spelling.greek != NULL)
        lf_putf(w->out, spelling.subscript == NULL ? "%s " : "%s", spelling.greek->latex);
    else
        lf_putf(w->out, spelling.stem[1] == '\0' ? "%s" : "\\mathit{%s}", spelling.stem);
    if (spelling.subscript == NULL)
        return;
    lf_put(w->out, "_{");
    for (const char *c = spelling.subscript; *c != '\0'; c++)
        if (*c != '_')
            lf_put_char(w->out, *c);
    lf_put_char(w->out, '}');
}

static void put_bracket(const writer *w, const char *size, char bracket)
{
    const char *name = bracket == '{'   ? "\\lbrace "
                       : bracket == '}' ? "\\rbrace "
                       : bracket == '|' ? "\\vert "
                                        : NULL;
    lf_put(w->out, size);
    lf_put(w->out, name != NULL ? name : (const char[]){bracket, '\0'});
}

static void put_sign(const writer *w, lf_sign_id sign)
{
    const char *text = lf_glyph_for(sign)->latex;
    if (w->markdown && (sign == LF_SIGN_LESS || sign == LF_SIGN_GREATER))
        text = sign == LF_SIGN_LESS ? "\\lt" : "\\gt";
    lf_putf(w->out, text[0] == '\\' && text[1] != '%' && sign != LF_SIGN_LAPLACE ? "%s " : "%s",
            text);
}

/* Letters side by side get a space, so that they read back as separate names. */
static void put_gap(const writer *w, lf_gap gap)
{
    static const char *const gaps[] = {
        [LF_GAP_NONE] = "",       [LF_GAP_LETTERS] = " ",  [LF_GAP_THIN] = "\\,",
        [LF_GAP_FUNCTION] = " ",  [LF_GAP_OPERATOR] = " ", [LF_GAP_WORD] = "\\ ",
        [LF_GAP_WIDE] = "\\quad "};
    lf_put(w->out, w->markdown && gap == LF_GAP_THIN ? "\\hspace{0.17em}" : gaps[gap]);
}

static void put_function(const writer *w, const char *name)
{
    const bool known = strstr(" sin cos tan sinh cosh arcsin arccos arctan ln log exp lim ",
                              lf_printf(w->cx, " %s ", name)) != NULL;
    lf_putf(w->out, known ? "\\%s " : "\\operatorname{%s}", name);
}

static void put_script(const writer *w, const lf_piece *piece)
{
    const lf_piece *base = piece->items[0];
    if (base->kind == piece->kind || base->kind == LF_PIECE_ROW)
        put_group(w, "", base);
    else
        put_piece(w, base);
    put_group(w, piece->kind == LF_PIECE_RAISED ? "^" : "_", piece->items[1]);
}

static void put_items(const writer *w, const lf_piece *piece)
{
    const bool stack = piece->kind == LF_PIECE_STACK;
    lf_put(w->out, stack ? "\\begin{gathered}{}" : "");
    for (size_t i = 0; i < piece->count; i++) {
        if (i > 0 && stack)
            lf_put(w->out, " \\\\ {}");
        else if (i > 0)
            put_gap(w, piece->items[i]->gap);
        put_piece(w, piece->items[i]);
    }
    lf_put(w->out, stack ? "\\end{gathered}" : "");
}

static void put_piece(const writer *w, const lf_piece *piece)
{
    switch (piece->kind) {
    case LF_PIECE_NUMBER:
        lf_put(w->out, piece->text);
        break;
    case LF_PIECE_NAME:
        put_name(w, piece->text);
        break;
    case LF_PIECE_FUNCTION:
        put_function(w, piece->text);
        break;
    case LF_PIECE_WORD:
        lf_putf(w->out, piece->text[0] == '\0' ? "%s" : "\\text{%s}", piece->text);
        break;
    case LF_PIECE_SIGN:
        put_sign(w, piece->sign);
        break;
    case LF_PIECE_FENCE:
        put_bracket(w, piece->tall ? "\\left" : "", piece->text[0]);
        put_piece(w, piece->items[0]);
        put_bracket(w, piece->tall ? "\\right" : "", piece->text[1]);
        break;
    case LF_PIECE_BRACKET:
        put_bracket(w,
                    !piece->items[0]->tall          ? ""
                    : strchr("([{", piece->text[0]) ? "\\biggl"
                                                    : "\\biggr",
                    piece->text[0]);
        break;
    case LF_PIECE_FRACTION:
        put_group(w, "\\frac", piece->items[0]);
        put_group(w, "", piece->items[1]);
        break;
    case LF_PIECE_RAISED:
    case LF_PIECE_LOWERED:
    case LF_PIECE_UNDER:
        put_script(w, piece);
        break;
    case LF_PIECE_ROOT:
        put_group(w, "\\sqrt", piece->items[0]);
        break;
    case LF_PIECE_CASES:
        for (size_t i = 0; i < piece->count; i++) {
            lf_put(w->out, i == 0 ? "\\begin{cases}" : i % 2 == 1 ? " & " : " \\\\ ");
            put_piece(w, piece->items[i]);
        }
        lf_put(w->out, "\\end{cases}");
        break;
    default:
        put_items(w, piece);
    }
}

void lf_tex_piece(lf_ctx *cx, lf_sink *out, const lf_piece *piece, bool markdown)
{
    put_piece(&(writer){cx, out, markdown}, piece);
}

void lf_tex_formula(lf_ctx *cx, lf_sink *out, const lf_expr *e, bool markdown)
{
    const lf_setting setting = {.medium = LF_MEDIUM_PRINT, .stacked = true, .cases = true};
    lf_tex_piece(cx, out, lf_typeset(cx, e, setting), markdown);
}

static void put_label(const writer *w, const lf_phrase *label)
{
    for (size_t i = 0; i < label->count; i++) {
        if (label->parts[i].words == NULL) {
            put_piece(w, lf_print_piece(w->cx, label->parts[i].formula, false));
            continue;
        }
        lf_put(w->out, "\\text{");
        lf_tex_words(w->out, label->parts[i].words);
        lf_put_char(w->out, '}');
    }
}

static void put_line(const writer *w, lf_print_line line)
{
    if (line.head != NULL && line.first)
        put_piece(w, line.head);
    else if (line.head != NULL)
        put_group(w, "\\phantom", line.head);
    lf_put_repeated(w->out, "\\quad ", (size_t)(line.indent / lf_print_ruler()->hang));
    /* A sign that starts a later line is spaced as the operator that it is. */
    lf_put(w->out, line.first ? " " : "{}");
    put_piece(w, line.row);
}

void lf_tex_lines(lf_ctx *cx, lf_sink *out, const lf_block *blocks, size_t count, bool markdown)
{
    const writer w = {cx, out, markdown};
    long labels = 0;
    for (size_t i = 0; i < count && blocks[i].text != NULL; i++) {
        const long width = lf_print_phrase_width(cx, blocks[i].text) + AFTER_LABEL;
        labels = width > labels ? width : labels;
    }
    const bool beside = labels > 0 && labels < DISPLAY_WIDTH * 2 / 5;
    for (size_t i = 0; i < count; i++) {
        lf_put(out, i == 0 ? "& " : markdown ? " \\\\\n& " : " \\\\[0.4ex]\n& ");
        if (blocks[i].text != NULL)
            put_label(&w, blocks[i].text);
        const lf_print_lines lines =
            lf_print_block(cx, &blocks[i], DISPLAY_WIDTH - (beside ? labels : 0));
        for (size_t k = 0; k < lines.count; k++) {
            if (k > 0 || (labels > 0 && !beside))
                lf_put(out, " \\\\\n& ");
            lf_put(out, beside ? "\\quad && " : "");
            put_line(&w, lines.items[k]);
        }
    }
    lf_put_char(out, '\n');
}
