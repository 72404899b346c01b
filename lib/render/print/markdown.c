/* A derivation in Markdown, as GitHub, Jupyter and pandoc all take it. */
#include "render/characters.h"
#include "render/plot/plot.h"
#include "render/print/print.h"

#include <string.h>

static void put_words(lf_sink *out, const char *words)
{
    while (*words != '\0') {
        const uint32_t c = lf_harmless(lf_next_character(&words));
        /* A backslash does not keep a dollar from starting a formula everywhere. */
        if (c == '$' || c == '<' || c == '&')
            lf_put(out, c == '$' ? "<span>\\$</span>" : c == '<' ? "&lt;" : "&amp;");
        else if (c < 0x80 &&
                 (strchr("\\`*_{}[]>#|~^@", (int)c) != NULL || (c == '-' && *words == '-')))
            lf_putf(out, "\\%c", (char)c);
        else
            lf_put_character(out, c);
    }
}

/* A dollar must touch its formula, or it is taken for money. */
static void put_phrase(const lf_page *page, const lf_phrase *phrase)
{
    for (size_t i = 0; phrase != NULL && i < phrase->count; i++) {
        if (phrase->parts[i].words != NULL) {
            put_words(page->out, phrase->parts[i].words);
            continue;
        }
        lf_sink *formula = lf_sink_string(page->cx);
        lf_tex_piece(page->cx, formula, lf_print_piece(page->cx, phrase->parts[i].formula, false),
                     true);
        size_t length = lf_sink_length(formula);
        while (length > 0 && lf_sink_text(formula)[length - 1] == ' ')
            length--;
        lf_putf(page->out, "$%.*s$", (int)length, lf_sink_text(formula));
    }
}

static void begin(lf_page *page)
{
    lf_put(page->out, page->started ? "\n" : "");
    page->started = true;
}

static void put_block(lf_page *page, const char *before, const lf_phrase *phrase)
{
    begin(page);
    lf_put(page->out, before);
    put_phrase(page, phrase);
    lf_put_char(page->out, '\n');
}

static void heading(lf_page *page, const lf_phrase *label, const lf_phrase *title)
{
    page->started = page->style->number > 1;
    if (label != NULL || title != NULL)
        put_block(page, "# ", label != NULL ? label : title);
    if (label != NULL && title != NULL)
        put_block(page, "", title);
}

static void open_step(lf_page *page, const lf_step *step, const char *number)
{
    const char *level = page->depth == 0 ? "##" : page->depth == 1 ? "###" : "####";
    put_block(page,
              number == NULL ? lf_printf(page->cx, "%s ", level)
                             : lf_printf(page->cx, "%s %s%s ", level, number,
                                         strchr(number, '.') == NULL ? "." : ""),
              step->title);
}

static void paragraph(lf_page *page, const lf_phrase *text, bool warning)
{
    put_block(page, warning ? "> **Warning.** " : "", text);
}

static void math(lf_page *page, const lf_block *blocks, size_t count)
{
    begin(page);
    lf_put(page->out, "$$\n");
    if (count == 1 && blocks->text == NULL && lf_print_block(page->cx, blocks, 3750).count == 1) {
        lf_tex_piece(page->cx, page->out, lf_print_block(page->cx, blocks, 3750).items->row, true);
        lf_put(page->out, "\n$$\n");
        return;
    }
    lf_put(page->out, "\\begin{aligned}\n");
    lf_tex_lines(page->cx, page->out, blocks, count, true);
    lf_put(page->out, "\\end{aligned}\n$$\n");
}

static void put_row(const lf_page *page, const char *mark, const lf_phrase *const *cells,
                    size_t count)
{
    lf_putf(page->out, mark == NULL ? "|" : "| %s |", mark);
    for (size_t k = 0; k < count; k++) {
        lf_put_char(page->out, ' ');
        put_phrase(page, cells == NULL ? NULL : cells[k]);
        lf_put(page->out, " |");
    }
    lf_put_char(page->out, '\n');
}

static void put_head(lf_page *page, bool marked, const lf_phrase *const *headings, size_t count)
{
    begin(page);
    put_row(page, marked ? "" : NULL, headings, count);
    lf_put_repeated(page->out, "| --- ", count + marked);
    lf_put(page->out, "|\n");
}

static void table(lf_page *page, const lf_table *t)
{
    static const char *const marks[] = {"", "✓", "✗", "≈"};
    const bool marked = lf_table_is_marked(t);
    put_head(page, marked, t->headings, t->columns);
    for (size_t i = 0; i < t->count; i++)
        put_row(page, marked ? marks[t->rows[i].mark] : NULL, t->rows[i].cells, t->columns);
}

static void stream(lf_page *page, const lf_stream *s)
{
    const lf_phrase **headings = LF_NEW(page->cx, const lf_phrase *, s->columns);
    const char **cells = LF_NEW(page->cx, const char *, s->columns);
    for (size_t k = 0; k < s->columns; k++)
        headings[k] = lf_say(page->cx, "%e", s->headings[k]);
    put_head(page, false, headings, s->columns);
    for (size_t i = 0; i < s->count; i++) {
        s->row(page->cx, s->source, i, cells);
        for (size_t k = 0; k < s->columns; k++) {
            lf_put(page->out, "| ");
            put_words(page->out, cells[k] == NULL ? "" : cells[k]);
            lf_put(page->out, k + 1 < s->columns ? " " : " |\n");
        }
    }
}

/* GitHub shows no inline SVG, so the plot is drawn in characters. */
static void plot(lf_page *page, const lf_plot *figure)
{
    begin(page);
    lf_put(page->out, "```text\n");
    lf_plot_text(page->cx, page->out, figure, &(lf_style){.unicode = true, .width = 80}, 0);
    lf_put(page->out, "```\n");
}

const lf_printer *lf_markdown_printer(void)
{
    static const lf_printer printer = {NULL,      NULL, heading, open_step, NULL,
                                       paragraph, math, table,   stream,    plot};
    return &printer;
}
