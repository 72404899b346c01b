#include "explain/signals/input.h"

#include "algebra/write.h"
#include "laplace/forward.h"
#include "laplace/signal.h"
#include "laplace/table.h"

enum { MOST_LINES = 40 };

static const lf_expr *laplace_of(lf_ctx *cx, const lf_expr *f)
{
    return lf_x_call(cx, LF_FN_LAPLACE, f);
}

/* name - by */
static const lf_expr *shifted(lf_ctx *cx, const char *name, const lf_coef *by)
{
    return lf_write_poly(cx, lf_poly_with_root(cx, by), lf_x_symbol(cx, name));
}

static const lf_expr *write_time(lf_ctx *cx, lf_signal_term term)
{
    static const lf_function waves[] = {[LF_SHAPE_COS] = LF_FN_COS,
                                        [LF_SHAPE_SIN] = LF_FN_SIN,
                                        [LF_SHAPE_COSH] = LF_FN_COSH,
                                        [LF_SHAPE_SINH] = LF_FN_SINH};
    const lf_expr *x = shifted(cx, "t", term.delay);
    if (term.shape == LF_SHAPE_IMPULSE)
        return lf_write_times(cx, term.factor, lf_x_impulse(cx, x, (int)term.power));
    lf_exprs factors = {0};
    lf_exprs_add(cx, &factors, lf_x_pow(cx, x, term.power));
    if (!lf_is_zero(term.rate))
        lf_exprs_add(cx, &factors, lf_x_call(cx, LF_FN_EXP, lf_write_rate(cx, term.rate, x)));
    if (term.shape != LF_SHAPE_PLAIN)
        lf_exprs_add(cx, &factors,
                     lf_x_call(cx, waves[term.shape], lf_write_rate(cx, term.frequency, x)));
    if (!lf_is_zero(term.delay))
        lf_exprs_add(cx, &factors, lf_x_call(cx, LF_FN_STEP, x));
    return lf_write_times(cx, term.factor, lf_x_product(cx, factors));
}

/* In the shape of the table: in s + a, rather than multiplied out. */
static const lf_expr *write_transform(lf_ctx *cx, lf_signal_term term)
{
    const lf_expr *variable = shifted(cx, "s", term.rate);
    term.rate = lf_int(cx, 0);
    const lf_expr *e = lf_write_ratfun(cx, lf_signal_term_transform(cx, &term), variable);
    if (lf_is_zero(term.delay))
        return e;
    const lf_expr *delay =
        lf_x_call(cx, LF_FN_EXP, lf_write_rate(cx, lf_neg(cx, term.delay), lf_x_symbol(cx, "s")));
    const bool negative = e->kind == LF_EXPR_NEGATION;
    e = negative ? e->args[0] : e;
    e = e->kind == LF_EXPR_QUOTIENT ? lf_x_div(cx, lf_x_mul(cx, e->args[0], delay), e->args[1])
                                    : lf_x_mul(cx, e, delay);
    return negative ? lf_x_neg(cx, e) : e;
}

static const lf_expr *write_sum(lf_ctx *cx, lf_signal signal,
                                const lf_expr *(*write)(lf_ctx *, lf_signal_term))
{
    lf_exprs terms = {0};
    for (slong i = 0; i < signal.count; i++)
        lf_exprs_add(cx, &terms, write(cx, signal.terms[i]));
    return lf_x_sum(cx, terms);
}

const lf_expr *lf_write_forward(lf_ctx *cx, const lf_expr *f)
{
    return write_sum(cx, lf_signal_of(cx, f), write_transform);
}

static lf_exprs summands(lf_ctx *cx, const lf_expr *f)
{
    lf_exprs list = {0};
    for (size_t i = 0; f->kind == LF_EXPR_SUM && i < f->count; i++)
        lf_exprs_add(cx, &list,
                     f->args[i]->kind == LF_EXPR_NEGATION ? f->args[i]->args[0] : f->args[i]);
    if (list.count == 0)
        lf_exprs_add(cx, &list, f);
    return list;
}

static bool has_call(const lf_expr *e, const lf_expr *call)
{
    bool found = lf_x_same(e, call);
    for (size_t i = 0; i < e->count && !found; i++)
        found = has_call(e->args[i], call);
    return found;
}

/* Whether every function of t that the table's form has was typed as it stands. */
static bool has_calls_of(const lf_expr *typed, const lf_expr *written)
{
    if (written->kind == LF_EXPR_CALL)
        return has_call(typed, written);
    bool all = true;
    for (size_t i = 0; i < written->count && all; i++)
        all = has_calls_of(typed, written->args[i]);
    return all;
}

/* The rules that took a summand to the table's form, or none if it was in that form. */
static lf_rules rules_for(lf_ctx *cx, const lf_expr *summand, lf_signal signal)
{
    const lf_rules quiet = LF_RULE_SHIFT | LF_RULE_HYPERBOLIC | LF_RULE_MULTIPLY_OUT;
    if (signal.count == 1 && (signal.rules & ~quiet) == 0 &&
        (lf_is_zero(signal.terms->delay) || has_calls_of(summand, write_time(cx, *signal.terms))))
        return LF_RULE_NONE;
    return signal.rules == LF_RULE_NONE && signal.count != 1 ? LF_RULE_MULTIPLY_OUT : signal.rules;
}

bool lf_needs_rewriting(lf_ctx *cx, const lf_expr *f)
{
    const lf_exprs list = summands(cx, f);
    for (size_t i = 0; i < list.count && !lf_x_is_number(f, "0"); i++)
        if (rules_for(cx, list.items[i], lf_signal_of(cx, list.items[i])) != LF_RULE_NONE)
            return true;
    return false;
}

static const lf_phrase *rule_names(lf_ctx *cx, lf_rules rules)
{
    static const struct {
        lf_rules rule;
        const char *words;
    } names[] = {
        {LF_RULE_STEPS, "write each step as one that switches on"},
        {LF_RULE_SIFTING, "use the sifting and scaling properties of the impulse"},
        {LF_RULE_HYPERBOLIC, "write sinh and cosh as exponentials"},
        {LF_RULE_MULTIPLY_OUT, "multiply out"},
        {LF_RULE_PRODUCT_TO_SUM, "turn products of sines and cosines into sums"},
        {LF_RULE_SHIFT, "write what a step switches on in the time since that step"},
        {LF_RULE_ANGLE_SUM, "take the phase out by the angle-sum formulas"},
    };
    const lf_phrase **list = NULL;
    size_t count = 0;
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        if ((rules & names[i].rule) != 0)
            LF_APPEND(cx, const lf_phrase *, list, count,
                      count > 0
                          ? lf_say(cx, "%s", names[i].words)
                          : lf_say(cx, "%s%s", lf_printf(cx, "%c", names[i].words[0] - 'a' + 'A'),
                                   names[i].words + 1));
    return lf_say_list(cx, list, count, "and");
}

void lf_tell_rewriting(lf_ctx *cx, lf_step *step, const lf_expr *f)
{
    const lf_exprs list = summands(cx, f);
    lf_rules last = LF_RULE_NONE;
    for (size_t i = 0; i < list.count; i++) {
        const lf_signal signal = lf_signal_of(cx, list.items[i]);
        const lf_rules rules = rules_for(cx, list.items[i], signal);
        if (rules == LF_RULE_NONE)
            continue;
        if (rules != last)
            lf_step_text(cx, step, "%p:", rule_names(cx, rules));
        last = rules;
        lf_step_line(cx, step, NULL,
                     lf_x_equal(cx, list.items[i], write_sum(cx, signal, write_time)));
    }
}

static lf_pair row_of(lf_signal_term term)
{
    const bool damped = !lf_is_zero(term.rate);
    switch (term.shape) {
    case LF_SHAPE_IMPULSE:
        return term.power == 0 ? LF_PAIR_IMPULSE : LF_PAIR_IMPULSE_DERIVATIVE;
    case LF_SHAPE_PLAIN:
        return (lf_pair)((damped ? LF_PAIR_EXPONENTIAL : LF_PAIR_STEP) + FLINT_MIN(term.power, 2));
    case LF_SHAPE_COS:
        return damped ? LF_PAIR_DAMPED_COSINE : LF_PAIR_COSINE;
    case LF_SHAPE_SIN:
        return damped ? LF_PAIR_DAMPED_SINE : LF_PAIR_SINE;
    default:
        return term.shape == LF_SHAPE_COSH ? LF_PAIR_COSH : LF_PAIR_SINH;
    }
}

typedef struct {
    lf_exprs formulas;
    lf_pair rows[MOST_LINES + 4];
} working;

/* The line for a term, unless it has been given. A middle form may be NULL. */
static void add_line(lf_ctx *cx, working *w, lf_pair row, lf_signal_term term,
                     const lf_expr *middle)
{
    const lf_expr *left = laplace_of(cx, write_time(cx, term));
    const lf_expr *line = lf_x_equal(cx, middle == NULL ? left : lf_x_equal(cx, left, middle),
                                     write_transform(cx, term));
    for (size_t i = 0; i < w->formulas.count; i++)
        if (lf_x_same(w->formulas.items[i], line))
            return;
    w->rows[w->formulas.count] = row;
    lf_exprs_add(cx, &w->formulas, line);
}

/* From a row of the table outwards: times t, times the exponential, and delayed. */
static void work_term(lf_ctx *cx, working *w, lf_signal_term term)
{
    lf_signal_term inner = term;
    inner.factor = lf_int(cx, 1);
    inner.delay = lf_int(cx, 0);
    const bool built =
        term.shape >= LF_SHAPE_COSH || (term.shape >= LF_SHAPE_COS && term.power > 0);
    if (built) {
        inner.rate = lf_int(cx, 0);
        inner.power = 0;
    }
    add_line(cx, w, row_of(inner), inner, NULL);
    if (built && term.power > 0) {
        lf_expr *slope =
            lf_x_binary(cx, LF_EXPR_DERIVATIVE, write_transform(cx, inner), lf_x_symbol(cx, "s"));
        slope->order = (int)term.power;
        inner.power = term.power;
        add_line(cx, w, LF_PAIR_TIMES_T, inner, term.power % 2 == 0 ? slope : lf_x_neg(cx, slope));
    }
    inner.rate = term.rate;
    if (built)
        add_line(cx, w, LF_PAIR_FREQUENCY_SHIFT, inner, NULL);
    inner.delay = term.delay;
    add_line(cx, w, LF_PAIR_DELAY, inner, NULL);
}

void lf_tell_table_rows(lf_ctx *cx, lf_step *step, const lf_expr *f)
{
    const lf_signal signal = lf_signal_of(cx, f);
    working w = {0};
    slong done = 0;
    while (done < signal.count && w.formulas.count < MOST_LINES)
        work_term(cx, &w, signal.terms[done++]);
    for (int row = 0; row < LF_PAIR_COUNT; row++) {
        size_t i = 0;
        while (i < w.formulas.count && w.rows[i] != (lf_pair)row)
            i++;
        if (i < w.formulas.count)
            lf_step_line(cx, step, lf_say(cx, "%s:", lf_pair_name((lf_pair)row)),
                         lf_x_relate(cx, lf_pair_time(cx, (lf_pair)row), LF_REL_MAPS_TO,
                                     lf_pair_transform(cx, (lf_pair)row)));
    }
    if (w.formulas.count > 0)
        lf_step_text(cx, step, "Here, with constant factors set aside, that gives");
    for (size_t i = 0; i < w.formulas.count; i++)
        lf_step_math(cx, step, w.formulas.items[i]);
    if (done < signal.count)
        lf_step_text(cx, step, "The other %ld terms go in the same way.", signal.count - done);
}

void lf_tell_forward(lf_ctx *cx, lf_step *step, const lf_expr *f, const char *name)
{
    const lf_expr *s = lf_x_symbol(cx, "s");
    lf_tell_rewriting(cx, step, f);
    lf_step_text(cx, step, "The table has");
    lf_tell_table_rows(cx, step, f);
    const lf_expr *terms = lf_write_forward(cx, f);
    const lf_expr *joined = lf_write_transform(cx, lf_forward(cx, f), s);
    const lf_expr *line = lf_x_equal(cx, lf_x_apply(cx, name, 0, s), terms);
    lf_step_text(cx, step, "So, by linearity,");
    lf_step_math(cx, step, lf_x_same(terms, joined) ? line : lf_x_equal(cx, line, joined));
}

void lf_tell_input(lf_ctx *cx, const lf_telling *telling, lf_step *step)
{
    lf_tell_forward(cx, step, telling->outcome->problem->input.expr, "R");
}
