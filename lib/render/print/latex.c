/* A derivation as a LaTeX document. */
#include "render/columns.h"
#include "render/plot/plot.h"
#include "render/print/print.h"

#include <string.h>

enum { TEXT_WIDTH = 4000, INLINE_WIDTH = 900, COLUMN_GAP = 110, DIGIT = 53, DIGITS_IN_GROUP = 10 };

static void put_phrase(const lf_page *page, const lf_phrase *phrase, long width)
{
    for (size_t i = 0; phrase != NULL && i < phrase->count; i++) {
        if (phrase->parts[i].words != NULL) {
            lf_tex_words(page->out, phrase->parts[i].words);
            continue;
        }
        const lf_lines lines = lf_print_inline(page->cx, phrase->parts[i].formula, width);
        for (size_t k = 0; k < lines.count; k++) {
            lf_put(page->out, k == 0 ? "$" : "\\allowbreak${}");
            lf_tex_piece(page->cx, page->out, lines.items[k].row, false);
            lf_put_char(page->out, '$');
        }
    }
}

static void put_command(const lf_page *page, const char *before, const lf_phrase *phrase,
                        const char *after)
{
    lf_put(page->out, before);
    put_phrase(page, phrase, 2L * INLINE_WIDTH);
    lf_put(page->out, after);
}

static void opening(lf_page *page, const lf_phrase *title)
{
    lf_put(page->out, "\\documentclass[11pt,a4paper,fleqn]{article}\n"
                      "\\usepackage[T1]{fontenc}\n"
                      "\\usepackage{lmodern,amsmath,amssymb,array,longtable}\n"
                      "\\usepackage[margin=25mm]{geometry}\n");
    if (page->plots)
        lf_put(page->out, "\\usepackage{pgfplots}\n\\pgfplotsset{compat=1.16}\n");
    lf_put(page->out, "\\allowdisplaybreaks\n"
                      "\\raggedright\n"
                      "\\raggedbottom\n"
                      "\\setlength{\\parskip}{0.6ex}\n"
                      "\\begin{document}\n");
    if (page->style->number > 0 && title != NULL)
        put_command(page, "\n\\section*{", title, "}\n");
}

static void closing(lf_page *page)
{
    lf_put(page->out, "\n\\end{document}\n");
}

static void heading(lf_page *page, const lf_phrase *label, const lf_phrase *title)
{
    if (label != NULL || title != NULL)
        put_command(page, "\n\\section*{", label != NULL ? label : title, "}\n");
    if (label != NULL && title != NULL)
        put_command(page, "\\textit{", title, "}\n");
}

static void open_step(lf_page *page, const lf_step *step, const char *number)
{
    lf_put(page->out, step->role == LF_STEP_CASE ? "\n\\subsection*{\\boldmath "
                                                 : "\n\\subsubsection*{\\boldmath ");
    if (number != NULL)
        lf_putf(page->out, "%s%s\\enspace ", number, strchr(number, '.') == NULL ? "." : "");
    put_command(page, "", step->title, "}\n");
    page->started = false;
}

static void paragraph(lf_page *page, const lf_phrase *text, bool warning)
{
    lf_put(page->out, warning ? "\n\\textbf{Warning.} " : "\n");
    put_phrase(page, text, INLINE_WIDTH);
    lf_put_char(page->out, '\n');
    page->started = true;
}

/* A display straight after a heading would leave an empty line above it. */
static void math(lf_page *page, const lf_block *blocks, size_t count)
{
    lf_put(page->out, page->started ? "" : "\\nopagebreak\\vspace{-1.2\\baselineskip}\n");
    lf_put(page->out, "\\begin{alignat*}{2}\n");
    lf_tex_lines(page->cx, page->out, blocks, count, false);
    lf_put(page->out, "\\end{alignat*}\n");
    page->started = true;
}

/* Narrows the widths to the page, and opens the table. */
static void begin_table(const lf_page *page, long *widths, size_t count, bool marked)
{
    lf_share_width(widths, count, TEXT_WIDTH - COLUMN_GAP * ((long)count + 2L * marked));
    lf_putf(page->out, "\n\\begin{longtable}[l]{%s", marked ? "c" : "");
    for (size_t k = 0; k < count; k++)
        lf_putf(page->out, ">{\\raggedright\\arraybackslash}p{%ld.%02ldem}", widths[k] / 100,
                widths[k] % 100);
    lf_put(page->out, "}\n");
}

static void put_row(const lf_page *page, const lf_phrase *const *cells, const long *widths,
                    size_t count)
{
    for (size_t k = 0; k < count; k++) {
        lf_put(page->out, k == 0 ? "" : " & ");
        put_phrase(page, cells[k], widths[k]);
    }
    lf_put(page->out, " \\\\[0.3ex]\n");
}

static void table(lf_page *page, const lf_table *t)
{
    static const char *const marks[] = {"", "$\\checkmark$", "$\\times$", "$\\approx$"};
    const bool marked = lf_table_is_marked(t);
    long *widths = LF_NEW(page->cx, long, t->columns);
    for (size_t i = t->headings == NULL; i <= t->count; i++)
        for (size_t k = 0; k < t->columns; k++) {
            const long width =
                lf_print_phrase_width(page->cx, i == 0 ? t->headings[k] : t->rows[i - 1].cells[k]);
            widths[k] = width + DIGIT > widths[k] ? width + DIGIT : widths[k];
        }
    begin_table(page, widths, t->columns, marked);
    if (t->headings != NULL) {
        lf_put(page->out, marked ? "& " : "");
        put_row(page, t->headings, widths, t->columns);
        lf_put(page->out, "\\hline\\noalign{\\smallskip}\n");
    }
    for (size_t i = 0; i < t->count; i++) {
        lf_putf(page->out, marked ? "%s & " : "%s", marks[t->rows[i].mark]);
        put_row(page, t->rows[i].cells, widths, t->columns);
    }
    lf_put(page->out, "\\end{longtable}\n");
    page->started = true;
}

static void put_digits(lf_sink *out, const char *text)
{
    lf_put(out, "\\texttt{");
    for (size_t i = 0; text != NULL && text[i] != '\0'; i++) {
        lf_put(out,
               i > 0 && i % DIGITS_IN_GROUP == 0 && strlen(text + i) > 1 ? "\\allowbreak{}" : "");
        lf_tex_words(out, (const char[]){text[i], '\0'});
    }
    lf_put_char(out, '}');
}

static void stream(lf_page *page, const lf_stream *s)
{
    long *widths = LF_NEW(page->cx, long, s->columns);
    const lf_phrase **headings = LF_NEW(page->cx, const lf_phrase *, s->columns);
    const char **cells = LF_NEW(page->cx, const char *, s->columns);
    for (size_t k = 0; k < s->columns; k++) {
        headings[k] = lf_say(page->cx, "%e", s->headings[k]);
        widths[k] = lf_print_phrase_width(page->cx, headings[k]) + DIGIT;
        widths[k] = DIGIT * ((long)s->widths[k] + 2) > widths[k] ? DIGIT * ((long)s->widths[k] + 2)
                                                                 : widths[k];
    }
    begin_table(page, widths, s->columns, false);
    put_row(page, headings, widths, s->columns);
    lf_put(page->out, "\\hline\\noalign{\\smallskip}\\endhead\n");
    for (size_t i = 0; i < s->count; i++) {
        s->row(page->cx, s->source, i, cells);
        for (size_t k = 0; k < s->columns; k++) {
            put_digits(page->out, cells[k]);
            lf_put(page->out, k + 1 < s->columns ? " & " : " \\\\\n");
        }
    }
    lf_put(page->out, "\\end{longtable}\n");
}

static void plot(lf_page *page, const lf_plot *figure)
{
    lf_put_char(page->out, '\n');
    lf_plot_pgf(page->cx, page->out, figure);
}

const lf_printer *lf_latex_printer(void)
{
    static const lf_printer printer = {opening,   closing, heading, open_step, NULL,
                                       paragraph, math,    table,   stream,    plot};
    return &printer;
}
