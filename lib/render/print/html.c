/* A derivation as one page that needs nothing else. */
#include "render/plot/plot.h"
#include "render/print/print.h"

enum { WIDE = 3700, NARROW = 1750, INLINE_WIDTH = 900, AFTER_LABEL = 120 };

static void put_phrase(const lf_page *page, const lf_phrase *phrase)
{
    for (size_t i = 0; phrase != NULL && i < phrase->count; i++) {
        if (phrase->parts[i].words != NULL) {
            lf_html_words(page->out, phrase->parts[i].words);
            continue;
        }
        const lf_lines lines = lf_print_inline(page->cx, phrase->parts[i].formula, INLINE_WIDTH);
        for (size_t k = 0; k < lines.count; k++) {
            const bool digits = lines.items[k].row->items[0]->kind == LF_PIECE_NUMBER;
            lf_put(page->out, k == 0 ? "<math>" : digits ? "<wbr><math>" : " <math>");
            lf_mathml(page->cx, page->out, lines.items[k].row);
            lf_put(page->out, "</math>");
        }
    }
}

static void put_element(const lf_page *page, const char *open, const lf_phrase *phrase,
                        const char *close)
{
    lf_put(page->out, open);
    put_phrase(page, phrase);
    lf_put(page->out, close);
}

static void opening(lf_page *page, const lf_phrase *title)
{
    lf_put(page->out,
           "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
           "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>");
    lf_html_words(page->out, title != NULL ? lf_plain_phrase(page->cx, title) : "Solutions");
    lf_putf(page->out, "</title>\n<style>\n%s</style>\n</head>\n<body>\n", lf_html_style());
    if (!page->style->answer)
        lf_put(page->out, "<button type=\"button\" hidden>Fold the steps</button>\n");
    if (page->style->number > 0 && title != NULL)
        put_element(page, "<h1>", title, "</h1>\n");
}

/* Without scripts each step still folds by itself. */
static void closing(lf_page *page)
{
    if (!page->style->answer)
        lf_put(page->out, "<script>\n"
                          "const steps = document.querySelectorAll('details');\n"
                          "const button = document.querySelector('button');\n"
                          "let open = true;\n"
                          "function show(all) {\n"
                          "  open = all;\n"
                          "  steps.forEach(step => { step.open = all; });\n"
                          "  button.textContent = all ? 'Fold the steps' : 'Unfold the steps';\n"
                          "}\n"
                          "button.hidden = steps.length === 0;\n"
                          "button.onclick = () => show(!open);\n"
                          "addEventListener('beforeprint', () => show(true));\n"
                          "</script>\n");
    lf_put(page->out, "</body>\n</html>\n");
}

static void heading(lf_page *page, const lf_phrase *label, const lf_phrase *title)
{
    if (label != NULL || title != NULL)
        put_element(page, "<h1>", label != NULL ? label : title, "</h1>\n");
    if (label != NULL && title != NULL)
        put_element(page, "<p class=\"kind\">", title, "</p>\n");
}

static void open_step(lf_page *page, const lf_step *step, const char *number)
{
    if (step->role == LF_STEP_CASE) {
        put_element(page, "<section>\n<h2>", step->title, "</h2>\n");
        return;
    }
    lf_putf(page->out, "<details open%s>\n<summary>",
            step->role == LF_STEP_RESULT ? " class=\"result\"" : "");
    if (number != NULL)
        lf_putf(page->out, "<span class=\"number\">%s</span> ", number);
    put_element(page, "", step->title, "</summary>\n");
}

static void close_step(lf_page *page, const lf_step *step)
{
    lf_put(page->out, step->role == LF_STEP_CASE ? "</section>\n" : "</details>\n");
}

static void paragraph(lf_page *page, const lf_phrase *text, bool warning)
{
    put_element(page, warning ? "<p class=\"warning\"><strong>Warning.</strong> " : "<p>", text,
                "</p>\n");
}

static void put_lines(const lf_page *page, const char *attributes, lf_print_lines lines)
{
    lf_sink *out = page->out;
    lf_putf(out, "<div%s>", attributes);
    for (size_t i = 0; i < lines.count; i++) {
        const lf_print_line line = lines.items[i];
        lf_put(out, "<div class=\"line\"><math>");
        if (line.head != NULL) {
            lf_put(out, line.first ? "" : "<mphantom>");
            lf_mathml(page->cx, out, line.head);
            lf_put(out,
                   line.first ? "<mspace class=\"g2\"/>" : "<mspace class=\"g2\"/></mphantom>");
        }
        lf_put_repeated(out, "<mspace class=\"g4\"/>",
                        (size_t)(line.indent / lf_print_ruler()->hang));
        lf_mathml(page->cx, out, line.row);
        lf_put(out, "</math></div>");
    }
    lf_put(out, "</div>");
}

static void math(lf_page *page, const lf_block *blocks, size_t count)
{
    long labels = 0;
    for (size_t i = 0; i < count && blocks[i].text != NULL; i++) {
        const long width = lf_print_phrase_width(page->cx, blocks[i].text) * 6 / 5 + AFTER_LABEL;
        labels = width > WIDE / 3 + AFTER_LABEL ? WIDE / 3 + AFTER_LABEL
                 : width > labels               ? width
                                                : labels;
    }
    lf_putf(page->out, "<div class=\"display%s\">\n", labels > 0 ? " labelled" : "");
    for (size_t i = 0; i < count; i++) {
        if (labels > 0)
            put_element(page, "<div class=\"label\">", blocks[i].text, "</div>");
        const lf_print_lines narrow = lf_print_block(page->cx, &blocks[i], NARROW);
        lf_put(page->out, "<div>");
        if (narrow.count > 1 ||
            lf_print_piece(page->cx, blocks[i].formulas.items[0], true)->width > NARROW) {
            put_lines(page, " class=\"wide\"", lf_print_block(page->cx, &blocks[i], WIDE - labels));
            put_lines(page, " class=\"narrow\"", narrow);
        } else {
            put_lines(page, "", narrow);
        }
        lf_put(page->out, "</div>\n");
    }
    lf_put(page->out, "</div>\n");
}

static void table(lf_page *page, const lf_table *t)
{
    static const char *const marks[] = {"<td></td>", "<td class=\"right\">✓</td>",
                                        "<td class=\"wrong\">✗</td>", "<td>≈</td>"};
    const bool marked = lf_table_is_marked(t);
    lf_put(page->out, "<div class=\"scroll\"><table>\n");
    for (size_t i = t->headings == NULL; i <= t->count; i++) {
        lf_putf(page->out, "<tr>%s",
                !marked  ? ""
                : i == 0 ? "<th></th>"
                         : marks[t->rows[i - 1].mark]);
        for (size_t k = 0; k < t->columns; k++)
            put_element(page, i == 0 ? "<th>" : "<td>",
                        i == 0 ? t->headings[k] : t->rows[i - 1].cells[k],
                        i == 0 ? "</th>" : "</td>");
        lf_put(page->out, "</tr>\n");
    }
    lf_put(page->out, "</table></div>\n");
}

static void stream(lf_page *page, const lf_stream *s)
{
    const char **cells = LF_NEW(page->cx, const char *, s->columns);
    lf_put(page->out, "<div class=\"scroll\"><table class=\"values\">\n<tr>");
    for (size_t k = 0; k < s->columns; k++)
        put_element(page, "<th>", lf_say(page->cx, "%e", s->headings[k]), "</th>");
    for (size_t i = 0; i < s->count; i++) {
        s->row(page->cx, s->source, i, cells);
        lf_put(page->out, "</tr>\n<tr>");
        for (size_t k = 0; k < s->columns; k++) {
            lf_put(page->out, "<td>");
            lf_html_words(page->out, cells[k] == NULL ? "" : cells[k]);
            lf_put(page->out, "</td>");
        }
    }
    lf_put(page->out, "</tr>\n</table></div>\n");
}

static void plot(lf_page *page, const lf_plot *figure)
{
    lf_put(page->out, "<figure>");
    lf_plot_svg(page->cx, page->out, figure);
    lf_put(page->out, "</figure>\n");
}

const lf_printer *lf_html_printer(void)
{
    static const lf_printer printer = {opening,   closing, heading, open_step, close_step,
                                       paragraph, math,    table,   stream,    plot};
    return &printer;
}
