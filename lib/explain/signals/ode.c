/* The ode command. */
#include "laplace/ode.h"
#include "algebra/write.h"
#include "explain/inverse.h"
#include "explain/pen.h"
#include "explain/signals/input.h"

#include <string.h>

enum { MOST_DERIVATIVES = 12 };

void lf_work_ode(lf_ctx *cx, lf_outcome *outcome)
{
    lf_exprs relations = {0};
    for (size_t i = 0; i < outcome->problem->count; i++)
        lf_exprs_add(cx, &relations, outcome->problem->arguments[i].expr);
    outcome->ode = lf_ode_of(cx, relations);
    outcome->name = outcome->ode->unknown;
    outcome->solution = lf_solve(cx, outcome->ode->whole, "s");
}

static const char *capital_of(lf_ctx *cx, const char *name)
{
    char *capital = lf_strdup(cx, name);
    if (capital[0] >= 'a' && capital[0] <= 'z')
        capital[0] = (char)(capital[0] - 'a' + 'A');
    return capital;
}

static const lf_expr *condition_name(lf_ctx *cx, const lf_ode *ode, slong order)
{
    return lf_x_apply(cx, ode->unknown, (int)order,
                      lf_x_unary(cx, LF_EXPR_FROM_BELOW, lf_x_int(cx, 0)));
}

/* NULL if every condition was given. */
static const lf_phrase *missing_conditions(lf_ctx *cx, const lf_ode *ode)
{
    const lf_phrase **names = NULL;
    size_t count = 0;
    for (slong k = 0; k < lf_poly_degree(ode->characteristic); k++)
        if (!ode->given[k])
            LF_APPEND(cx, const lf_phrase *, names, count,
                      lf_say(cx, "%e", condition_name(cx, ode, k)));
    if (count > MOST_DERIVATIVES)
        return lf_say(cx, "The conditions that are not given are taken as zero.");
    return count == 0 ? NULL
                      : lf_say(cx, "%p %s not given, and %s taken as zero.",
                               lf_say_list(cx, names, count, "and"), count == 1 ? "is" : "are",
                               count == 1 ? "is" : "are");
}

/* s^k Y(s) less its initial terms: by name, or by value. */
static const lf_expr *derivative_transform(lf_ctx *cx, const lf_ode *ode, const lf_expr *y,
                                           slong order, bool named)
{
    const lf_expr *s = lf_x_symbol(cx, "s");
    const lf_expr *e = lf_x_mul(cx, lf_x_pow(cx, s, order), y);
    if (!named)
        return lf_x_add(
            cx, e, lf_write_poly(cx, lf_poly_neg(cx, lf_ode_initial_terms(cx, ode, order)), s));
    for (slong k = 0; k < order; k++)
        e = lf_x_sub(cx, e,
                     lf_x_mul(cx, lf_x_pow(cx, s, order - 1 - k), condition_name(cx, ode, k)));
    return e;
}

static void tell_derivatives(lf_ctx *cx, lf_step *body, const lf_ode *ode, const lf_expr *y)
{
    lf_step *step = lf_step_add(cx, body, LF_STEP_WORK, "derivatives",
                                lf_say(cx, "Transform each derivative, with its initial terms"));
    const lf_phrase *missing = missing_conditions(cx, ode);
    if (missing != NULL)
        lf_step_block(cx, step, (lf_block){.kind = LF_BLOCK_WARNING, .text = missing});
    for (slong k = 0; k <= lf_poly_degree(ode->characteristic); k++) {
        if (k > MOST_DERIVATIVES) {
            lf_step_text(cx, step, "The higher derivatives go in the same way.");
            break;
        }
        if (k > 0 && lf_is_zero(lf_poly_coef(cx, ode->characteristic, k)))
            continue;
        const lf_expr *left =
            lf_x_call(cx, LF_FN_LAPLACE, lf_x_apply(cx, ode->unknown, (int)k, NULL));
        lf_step_line(cx, step, NULL,
                     lf_chain(cx, lf_x_equal(cx, left, derivative_transform(cx, ode, y, k, true)),
                              derivative_transform(cx, ode, y, k, false)));
    }
}

static const lf_expr *left_side(lf_ctx *cx, const lf_ode *ode, const lf_expr *y)
{
    lf_exprs terms = {0};
    for (slong k = lf_poly_degree(ode->characteristic); k >= 0; k--) {
        const lf_coef *a = lf_poly_coef(cx, ode->characteristic, k);
        if (lf_is_zero(a))
            continue;
        const lf_expr *e = derivative_transform(cx, ode, y, k, false);
        lf_exprs_add(cx, &terms,
                     e->kind == LF_EXPR_SUM && lf_is_one(a) ? lf_x_unary(cx, LF_EXPR_BRACKETS, e)
                                                            : lf_write_times(cx, a, e));
    }
    return lf_x_sum(cx, terms);
}

static void tell_solving(lf_ctx *cx, lf_step *body, const lf_ode *ode, const lf_expr *y)
{
    const lf_expr *s = lf_x_symbol(cx, "s");
    const lf_expr *forcing = lf_write_transform(cx, ode->forcing, s);
    lf_step *step = lf_step_add(cx, body, LF_STEP_WORK, "solve",
                                lf_say(cx, "Put these into the equation, and solve for %e", y));
    if (lf_poly_degree(ode->characteristic) <= MOST_DERIVATIVES)
        lf_step_math(cx, step, lf_x_equal(cx, left_side(cx, ode, y), forcing));
    const lf_expr *collected = lf_x_mul(cx, lf_write_poly(cx, ode->characteristic, s), y);
    lf_step_math(
        cx, step,
        lf_x_equal(cx, collected, lf_x_add(cx, lf_write_poly(cx, ode->initial, s), forcing)));
    const lf_expr *line = y;
    if (ode->zero_input->count > 0 && ode->zero_state->count > 0)
        line = lf_x_equal(cx, y,
                          lf_x_add(cx, lf_write_transform(cx, ode->zero_input, s),
                                   lf_write_transform(cx, ode->zero_state, s)));
    lf_step_math(cx, step, lf_chain(cx, line, lf_write_transform(cx, ode->whole, s)));
    if (line != y)
        lf_step_text(cx, step,
                     "The first fraction comes from the initial conditions, and the rest from the "
                     "forcing.");
}

static void tell_parts(lf_ctx *cx, const lf_telling *telling)
{
    static const char *const labels[] = {"zero-input:", "zero-state:"};
    static const char *const keys[] = {"zero_input", "zero_state"};
    static const char *const marks[] = {"zi", "zs"};
    const lf_ode *ode = telling->outcome->ode;
    const lf_transform *const parts[] = {ode->zero_input, ode->zero_state};
    const bool both = parts[0]->count > 0 && parts[1]->count > 0;
    lf_step *step = lf_step_add(cx, telling->document->body, LF_STEP_REMARK, "parts",
                                both ? lf_say(cx, "The two parts of the solution") : NULL);
    if (both)
        lf_step_text(cx, step,
                     "The zero-input part is the response to the initial conditions alone, and the "
                     "zero-state part is the response to the forcing from rest.");
    else
        lf_step_text(cx, step,
                     parts[1]->count == 0
                         ? "There is no forcing, so this is all zero-input response."
                         : "The system starts from rest, so this is all zero-state response.");
    for (int k = 0; k < 2; k++) {
        const lf_expr *time = lf_write_time(cx, lf_solve(cx, parts[k], "s"), telling->manner);
        const char *name = lf_printf(cx, strchr(ode->unknown, '_') == NULL ? "%s_%s" : "%s%s",
                                     ode->unknown, marks[k]);
        if (both)
            lf_step_line(cx, step, lf_say(cx, "%s", labels[k]),
                         lf_equate(cx, lf_x_apply(cx, name, 0, lf_x_symbol(cx, "t")), time));
        lf_data_set(cx, telling->document->data, keys[k], lf_data_formula(cx, time));
    }
}

void lf_tell_ode(lf_ctx *cx, const lf_telling *telling)
{
    const lf_ode *ode = telling->outcome->ode;
    lf_document *document = telling->document;
    const lf_phrase *missing = missing_conditions(cx, ode);
    if (missing != NULL)
        lf_document_warn(cx, document, missing);
    lf_tell_opening(cx, telling);
    if (telling->detail >= LF_DETAIL_DERIVATION) {
        const char *capital = capital_of(cx, ode->unknown);
        const lf_expr *y = lf_x_apply(cx, capital, 0, lf_x_symbol(cx, "s"));
        document->title = lf_say(cx, "Initial-value problem");
        tell_derivatives(cx, document->body, ode, y);
        if (ode->forcing->count > 0)
            lf_tell_forward(
                cx,
                lf_step_add(cx, document->body, LF_STEP_WORK, "forcing",
                            lf_say(cx, "Transform the forcing, %e", ode->forcing_in_time)),
                ode->forcing_in_time, strcmp(capital, "R") == 0 ? "F" : "R");
        tell_solving(cx, document->body, ode, y);
    }
    lf_tell_inverse(cx, telling);
    lf_facts_use(cx, telling->outcome->solution->facts);
    if (telling->detail >= LF_DETAIL_DERIVATION)
        tell_parts(cx, telling);
}
