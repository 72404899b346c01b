/* The transform command. */
#include "algebra/write.h"
#include "explain/inverse.h"
#include "explain/pen.h"
#include "explain/signals/input.h"
#include "laplace/forward.h"

struct lf_forward_work {
    const lf_transform *transform;
};

void lf_work_transform(lf_ctx *cx, lf_outcome *outcome)
{
    struct lf_forward_work *work = LF_NEW(cx, struct lf_forward_work, 1);
    work->transform = lf_forward(cx, outcome->problem->arguments->expr);
    outcome->forward = work;
    outcome->name = "f";
}

static void tell_steps(lf_ctx *cx, lf_step *body, const lf_expr *f, const lf_expr *result)
{
    if (lf_needs_rewriting(cx, f))
        lf_tell_rewriting(cx,
                          lf_step_add(cx, body, LF_STEP_WORK, "rewrite",
                                      lf_say(cx, "Write it in terms that the table has")),
                          f);
    if (!lf_x_is_number(lf_write_forward(cx, f), "0"))
        lf_tell_table_rows(cx,
                           lf_step_add(cx, body, LF_STEP_WORK, "table",
                                       lf_say(cx, "Read each term from the table")),
                           f);
    lf_step_math(cx, lf_step_add(cx, body, LF_STEP_RESULT, "result", lf_say(cx, "Result")), result);
}

void lf_tell_transform(lf_ctx *cx, const lf_telling *telling)
{
    lf_document *document = telling->document;
    const lf_manner *manner = telling->manner;
    const lf_expr *f = telling->outcome->problem->arguments->expr;
    const lf_expr *s = lf_x_symbol(cx, "s");
    const lf_expr *terms = lf_write_forward(cx, f);
    const lf_expr *joined = lf_write_transform(cx, telling->outcome->forward->transform, s);
    const lf_expr *exact = lf_x_size(joined) < lf_x_size(terms) ? joined : terms;
    document->formula = manner->decimal ? lf_write_decimals(cx, exact, manner->digits) : exact;
    lf_tell_opening(cx, telling);
    if (telling->detail == LF_DETAIL_FORMULA)
        return;
    const lf_expr *name = lf_x_apply(cx, "F", 0, s);
    lf_step_math(cx, document->answer, lf_equate(cx, name, document->formula));
    if (telling->detail == LF_DETAIL_ANSWER)
        return;
    document->title = lf_say(cx, "Laplace transform");
    const lf_expr *result = lf_x_equal(cx, name, terms);
    if (lf_x_size(joined) < 2 * lf_x_size(terms) && (terms->kind == LF_EXPR_SUM || exact == joined))
        result = lf_chain(cx, result, joined);
    tell_steps(cx, document->body, f,
               manner->decimal ? lf_chain(cx, result, document->formula) : result);
    lf_data *data = lf_data_object(cx);
    lf_data_set(cx, data, "transform", lf_data_formula(cx, exact));
    lf_data_set(cx, data, "time", lf_data_formula(cx, f));
    lf_data_set(cx, data, "decimal",
                lf_data_formula(cx, lf_write_decimals(cx, exact, manner->digits)));
    lf_data_set(cx, document->data, "result", data);
}
