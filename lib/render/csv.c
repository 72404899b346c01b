/* Comma-separated values, quoted as RFC 4180 has it. */
#include "render/values.h"

#include <string.h>

/* A spreadsheet runs a cell that starts like a formula, unless an apostrophe marks it as text. */
static bool could_be_run(const char *text)
{
    text += strspn(text, " ");
    if (text[0] == '\0' || strchr("=+-@\t\r\n", text[0]) == NULL)
        return false;
    const size_t whole = strspn(text + 1, "0123456789.");
    const char *rest = text + 1 + whole;
    if (rest[0] == 'e') {
        rest += 1 + (rest[1] == '+' || rest[1] == '-');
        rest += strspn(rest, "0123456789");
    }
    return text[0] != '-' || whole == 0 || rest[0] != '\0';
}

/* Semicolons and tabs are quoted too, as some spreadsheets split at them. */
static void put_text(lf_sink *out, const char *text)
{
    const bool quoted = strpbrk(text, ",;\t\"\r\n") != NULL;
    if (quoted)
        lf_put_char(out, '"');
    if (could_be_run(text))
        lf_put_char(out, '\'');
    for (; *text != '\0'; text++) {
        if (*text == '"')
            lf_put_char(out, '"');
        lf_put_char(out, *text);
    }
    if (quoted)
        lf_put_char(out, '"');
}

static void put_stream(lf_ctx *cx, lf_sink *out, const lf_stream *values, const lf_style *style)
{
    const char **cells = LF_NEW(cx, const char *, values->columns);
    const char *ending = style->number > 0 ? lf_printf(cx, ",%zu\n", style->number) : "\n";
    for (size_t k = 0; k < values->columns; k++)
        lf_putf(out, "%s%s", k > 0 ? "," : "", values->keys[k]);
    lf_put(out, style->number > 0 ? ",problem\n" : "\n");
    for (size_t row = 0; row < values->count; row++) {
        values->row(cx, values->source, row, cells);
        for (size_t k = 0; k < values->columns; k++) {
            if (k > 0)
                lf_put_char(out, ',');
            if (cells[k] != NULL)
                lf_put(out, cells[k]);
        }
        lf_put(out, ending);
    }
}

static void put_datum(lf_ctx *cx, lf_sink *out, const lf_data *datum)
{
    if (datum == NULL)
        return;
    lf_sink *text = lf_sink_string(cx);
    if (datum->kind == LF_DATA_FLAG)
        lf_put(text, datum->flag ? "true" : "false");
    else if (datum->kind == LF_DATA_PHRASE)
        lf_render_phrase(cx, text, datum->phrase, false);
    else if (datum->kind == LF_DATA_FORMULA)
        lf_render_plain(cx, text, datum->formula);
    put_text(out, lf_sink_text(text));
}

static void put_header(lf_sink *out, const char *names, const lf_style *style)
{
    lf_put(out, names);
    lf_put(out, style->number > 0 ? ",problem,comment\n" : "\n");
}

static void end_row(lf_sink *out, const lf_style *style)
{
    if (style->number > 0) {
        lf_putf(out, ",%zu,", style->number);
        put_text(out, style->caption != NULL ? style->caption : "");
    }
    lf_put_char(out, '\n');
}

/* One row for each leaf, named by its path: "poles.1.zeta". */
static void put_figures(lf_ctx *cx, lf_sink *out, const lf_data *figures, const char *prefix,
                        const lf_style *style)
{
    for (size_t k = 0; k < figures->count; k++) {
        const lf_data_item *item = &figures->items[k];
        const lf_data *value = item->value;
        const char *name = item->key != NULL ? lf_printf(cx, "%s%s", prefix, item->key)
                                             : lf_printf(cx, "%s%zu", prefix, k + 1);
        if (value != NULL && (value->kind == LF_DATA_LIST || value->kind == LF_DATA_OBJECT)) {
            put_figures(cx, out, value, lf_printf(cx, "%s.", name), style);
            continue;
        }
        put_text(out, name);
        lf_put_char(out, ',');
        put_datum(cx, out, value);
        end_row(out, style);
    }
}

/* One row for each finding, or one for the verdict alone. */
static void put_verdict(lf_ctx *cx, lf_sink *out, const lf_data *data, const lf_style *style)
{
    static const char *const keys[] = {"kind", "term", "expected", "found", "hint"};
    const lf_data *findings = lf_data_get(data, "findings");
    const size_t count = findings != NULL ? findings->count : 0;
    put_header(out, "verdict,kind,term,expected,found,hint", style);
    for (size_t row = 0; row == 0 || row < count; row++) {
        put_datum(cx, out, lf_data_get(data, "verdict"));
        for (size_t k = 0; k < sizeof keys / sizeof *keys; k++) {
            lf_put_char(out, ',');
            put_datum(cx, out, count > 0 ? lf_data_get(findings->items[row].value, keys[k]) : NULL);
        }
        end_row(out, style);
    }
}

void lf_render_csv(lf_ctx *cx, lf_sink *out, const lf_document *document, const lf_style *style)
{
    const lf_data *figures = lf_data_get(document->data, "parameters");
    if (figures == NULL || figures->kind != LF_DATA_OBJECT)
        figures = lf_data_get(document->data, "specs");
    if (document->values != NULL) {
        put_stream(cx, out, document->values, style);
    } else if (lf_data_get(document->data, "verdict") != NULL) {
        put_verdict(cx, out, document->data, style);
    } else if (figures != NULL) {
        put_header(out, "name,value", style);
        put_figures(cx, out, figures, "", style);
    } else if (document->formula != NULL) {
        put_header(out, "result", style);
        put_datum(cx, out, lf_data_formula(cx, document->formula));
        end_row(out, style);
    } else {
        lf_fail(cx, LF_BAD_INPUT,
                "this problem has no table to print as CSV\n"
                "add times with --at, or choose another --format");
    }
}
