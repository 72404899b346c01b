/* From exponentials to the terms of the table: shifted to their start, and paired. */
#include "algebra/sign.h"
#include "algebra/write.h"
#include "laplace/expand.h"

/* Adds factor * x^power * exp(rate x) times the strand's step or impulse. By the sifting property,
 * x^j exp(rx) times the n-th derivative of the impulse has the transform
 * (-1)^j n!/(n - j)! (s - r)^(n - j), whose powers of s are impulses again. */
static void add_shifted(lf_ctx *cx, lf_strands *sum, lf_strand s)
{
    const slong order = s.impulse - 1;
    if (s.impulse == 0)
        lf_strands_add(cx, sum, s);
    if (s.impulse == 0 || s.power > order)
        return;
    const lf_coef *scale = lf_div(cx, lf_factorial(cx, order), lf_factorial(cx, order - s.power));
    scale = lf_scale(cx, lf_mul(cx, scale, s.factor), s.power % 2 == 0 ? 1 : -1, 1);
    const lf_poly *p = lf_poly_pow(cx, lf_poly_with_root(cx, s.rate), order - s.power);
    for (slong k = lf_poly_degree(p); k >= 0; k--)
        lf_strands_add(cx, sum,
                       (lf_strand){lf_mul(cx, scale, lf_poly_coef(cx, p, k)), 0, s.offset, s.offset,
                                   s.start, k + 1});
}

/* The same strands in x = t - start, and with no offsets. */
static lf_strands shifted(lf_ctx *cx, lf_rules *rules, lf_strands strands)
{
    lf_strands sum = {0};
    for (slong i = 0; i < strands.count; i++) {
        lf_strand s = strands.items[i];
        if (lf_is_zero(s.factor))
            continue;
        const lf_coef *exponent = lf_add(cx, s.offset, lf_mul(cx, s.rate, s.start));
        if (!lf_is_real(exponent) && s.impulse == 0)
            *rules |= LF_RULE_ANGLE_SUM;
        if (!lf_is_zero(s.start) && s.impulse == 0)
            *rules |= LF_RULE_SHIFT;
        const lf_coef *factor = lf_mul(cx, s.factor, lf_exp(cx, exponent));
        const lf_poly *p = lf_poly_pow(cx, lf_poly_with_root(cx, lf_neg(cx, s.start)), s.power);
        s.offset = lf_int(cx, 0);
        for (; s.power >= 0; s.power--) {
            s.factor = lf_mul(cx, factor, lf_poly_coef(cx, p, s.power));
            if (!lf_is_zero(s.factor))
                add_shifted(cx, &sum, s);
        }
        lf_poll(cx);
    }
    lf_strands live = {0};
    for (slong i = 0; i < sum.count; i++)
        if (!lf_is_zero(sum.items[i].factor))
            LF_APPEND(cx, lf_strand, live.items, live.count, sum.items[i]);
    return live;
}

static bool is_sibling(lf_ctx *cx, const lf_strand *a, const lf_strand *b)
{
    return a != b && a->impulse + b->impulse == 0 && a->power == b->power &&
           lf_equal(cx, a->start, b->start);
}

/* The conjugate of a complex exponential; of a real one, its only sibling, if that makes a cosh or
 * a sinh with it. */
static slong partner_of(lf_ctx *cx, lf_strands list, slong index, bool hyperbolic)
{
    const lf_strand *a = &list.items[index];
    slong siblings = 0;
    slong found = -1;
    for (slong i = 0; i < list.count && (hyperbolic || !lf_is_real(a->rate)); i++) {
        const lf_strand *b = &list.items[i];
        if (!is_sibling(cx, a, b))
            continue;
        if (!lf_is_real(a->rate) && lf_equal(cx, b->rate, lf_conj(cx, a->rate)))
            return i;
        siblings++;
        if (lf_is_real(a->rate) && lf_is_real(b->rate) &&
            (lf_equal(cx, a->factor, b->factor) || lf_is_zero(lf_add(cx, a->factor, b->factor))))
            found = i;
    }
    return siblings == 1 ? found : -1;
}

typedef struct {
    slong count;
    lf_signal_term *items;
} term_list;

static void add_term(lf_ctx *cx, term_list *list, lf_signal_term term)
{
    if (!lf_is_zero(term.factor))
        LF_APPEND(cx, lf_signal_term, list->items, list->count, term);
}

static void add_pair(lf_ctx *cx, term_list *list, lf_strand a, lf_strand b)
{
    const bool real = lf_is_real(a.rate);
    const lf_coef *unit = real ? lf_int(cx, 1) : lf_imaginary(cx);
    const lf_coef *frequency = lf_div(cx, lf_sub(cx, a.rate, b.rate), lf_scale(cx, unit, 2, 1));
    const lf_coef *odd = lf_mul(cx, lf_sub(cx, a.factor, b.factor), unit);
    const lf_signs sign = lf_sign(cx, frequency);
    if (sign == LF_NEGATIVE ||
        (sign != LF_POSITIVE && lf_write(cx, frequency)->kind == LF_EXPR_NEGATION)) {
        frequency = lf_neg(cx, frequency);
        odd = lf_neg(cx, odd);
    }
    const lf_coef *rate = lf_scale(cx, lf_add(cx, a.rate, b.rate), 1, 2);
    add_term(cx, list,
             (lf_signal_term){lf_add(cx, a.factor, b.factor), real ? LF_SHAPE_COSH : LF_SHAPE_COS,
                              a.power, rate, frequency, a.start});
    add_term(cx, list,
             (lf_signal_term){odd, real ? LF_SHAPE_SINH : LF_SHAPE_SIN, a.power, rate, frequency,
                              a.start});
}

lf_signal lf_signal_of(lf_ctx *cx, const lf_expr *f)
{
    lf_rules rules = LF_RULE_NONE;
    const lf_expr *variable = lf_x_find(f, "s");
    if (variable != NULL)
        lf_fail_at(
            cx, LF_BAD_INPUT, variable->place,
            "s is the variable of the transform, and a function of t is wanted here\nfor the "
            "inverse transform, use the invert command; for a parameter, use another letter");
    const lf_strands expanded = lf_expand(cx, &rules, f);
    const lf_strands strands = shifted(cx, &rules, expanded);
    const bool hyperbolic = (rules & LF_RULE_HYPERBOLIC) != 0;
    bool *used = LF_NEW(cx, bool, strands.count);
    term_list list = {0};
    for (slong i = 0; i < strands.count; i++) {
        const lf_strand s = strands.items[i];
        const slong partner = used[i] ? -1 : partner_of(cx, strands, i, hyperbolic);
        if (partner >= 0) {
            used[partner] = true;
            add_pair(cx, &list, s, strands.items[partner]);
        } else if (!used[i]) {
            add_term(cx, &list,
                     (lf_signal_term){s.factor, s.impulse > 0 ? LF_SHAPE_IMPULSE : LF_SHAPE_PLAIN,
                                      s.impulse > 0 ? s.impulse - 1 : s.power, s.rate, NULL,
                                      s.start});
        }
        lf_poll(cx);
    }
    return (lf_signal){list.count, list.items, rules};
}
