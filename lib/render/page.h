/* The walk through a document that every format for readers shares. */
#ifndef LF_RENDER_PAGE_H
#define LF_RENDER_PAGE_H

#include "render/render.h"

typedef struct lf_printer lf_printer;

typedef struct {
    lf_ctx *cx;
    lf_sink *out;
    const lf_style *style;
    const lf_printer *printer;
    const lf_step *step; /* the innermost one with a title, or NULL */
    size_t depth;        /* the steps with titles around what is being printed */
    size_t cases;        /* those of them that are cases */
    bool plots;          /* it may hold some */
    bool started;        /* something has been printed */
} lf_page;

struct lf_printer {
    /* Around one problem, or around a sheet. Either may be NULL. */
    void (*opening)(lf_page *page, const lf_phrase *title);
    void (*closing)(lf_page *page);
    /* "Problem 2", with the user's comment, in a sheet; and the title. Either may be NULL. */
    void (*heading)(lf_page *page, const lf_phrase *label, const lf_phrase *title);
    /* Steps with titles. The number, such as "3" or "3.1", is NULL unless the step is work. */
    void (*open_step)(lf_page *page, const lf_step *step, const char *number);
    void (*close_step)(lf_page *page, const lf_step *step); /* or NULL */
    void (*paragraph)(lf_page *page, const lf_phrase *text, bool warning);
    /* Neighbouring blocks of formulas, all with labels or all without. */
    void (*math)(lf_page *page, const lf_block *blocks, size_t count);
    void (*table)(lf_page *page, const lf_table *table);
    void (*stream)(lf_page *page, const lf_stream *stream);
    void (*plot)(lf_page *page, const lf_plot *plot);
};

/* The first serves plain too. */
const lf_printer *lf_text_printer(void);
const lf_printer *lf_latex_printer(void);
const lf_printer *lf_markdown_printer(void);
const lf_printer *lf_html_printer(void);

/* One problem, without opening or closing. */
void lf_print_document(lf_page *page, const lf_document *document);
/* Whether the values are those of --at, which are all that --answer shows. */
bool lf_values_replace_answer(const lf_document *document);
/* Whether any row of the table has a mark. */
bool lf_table_is_marked(const lf_table *table);
/* The formula, if the phrase is nothing else; or NULL. */
const lf_expr *lf_sole_formula(const lf_phrase *phrase);

void lf_render_json(lf_ctx *cx, lf_sink *out, const lf_document *document, const lf_style *style);
/* The words as they are, and the formulas in plain notation. */
const char *lf_plain_phrase(lf_ctx *cx, const lf_phrase *phrase);

#endif
