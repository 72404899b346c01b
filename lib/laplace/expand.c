#include "laplace/expand.h"

#include "algebra/convert.h"
#include "algebra/sign.h"
#include "base/limits.h"

enum { MOST_STRANDS = 2 * LF_MAX_DEGREE + 2, MOST_PRODUCTS = 1 << 16 };

static _Noreturn void refuse(lf_ctx *cx, const lf_expr *e)
{
    lf_fail_at(cx, LF_BAD_INPUT, e->place,
               "%e has no rational transform\nthe table has sums, products and whole powers of t, "
               "exp, sin, cos, sinh and cosh of a*t + b, steps and impulses",
               e);
}

static _Noreturn void fail_size(lf_ctx *cx)
{
    lf_fail(cx, LF_LIMIT, "multiplied out, the function is past the limit of %d terms",
            MOST_STRANDS);
}

void lf_strands_add(lf_ctx *cx, lf_strands *sum, lf_strand strand)
{
    if (strand.power > LF_MAX_DEGREE || strand.impulse > LF_MAX_DEGREE)
        lf_fail_degree(cx);
    for (slong i = 0; i < sum->count; i++) {
        lf_strand *old = &sum->items[i];
        if (old->power == strand.power && old->impulse == strand.impulse &&
            lf_equal(cx, old->start, strand.start) && lf_equal(cx, old->rate, strand.rate) &&
            lf_equal(cx, old->offset, strand.offset)) {
            old->factor = lf_add(cx, old->factor, strand.factor);
            return;
        }
    }
    if (sum->count == MOST_STRANDS)
        fail_size(cx);
    if (!lf_is_zero(strand.factor))
        LF_APPEND(cx, lf_strand, sum->items, sum->count, strand);
}

static lf_strand constant(lf_ctx *cx, const lf_coef *value)
{
    const lf_coef *zero = lf_int(cx, 0);
    return (lf_strand){value, 0, zero, zero, zero, 0};
}

static lf_strands just(lf_ctx *cx, lf_strand strand)
{
    lf_strands sum = {0};
    lf_strands_add(cx, &sum, strand);
    return sum;
}

static bool is_before(lf_ctx *cx, const lf_coef *a, const lf_coef *b)
{
    const lf_coef *gap = lf_sub(cx, b, a);
    const lf_signs sign = lf_sign(cx, gap);
    if ((sign & LF_NOT_ZERO) == LF_NOT_ZERO)
        lf_fail_sign(cx, gap);
    return (sign & LF_POSITIVE) != 0;
}

/* An impulse at the very start of a step counts, as steps are right-continuous. */
static lf_strand strand_product(lf_ctx *cx, lf_rules *rules, lf_strand a, lf_strand b)
{
    if (b.impulse > a.impulse)
        return strand_product(cx, rules, b, a);
    if (b.impulse > 0)
        lf_fail(cx, LF_BAD_INPUT, "a product of impulses has no meaning, and so no transform");
    lf_strand r = {lf_mul(cx, a.factor, b.factor), a.power + b.power, lf_add(cx, a.rate, b.rate),
                   lf_add(cx, a.offset, b.offset), a.start,           a.impulse};
    if (a.impulse > 0 && (b.power > 0 || !lf_is_zero(b.rate) || !lf_is_zero(b.start)))
        *rules |= LF_RULE_SIFTING;
    else if (!lf_is_zero(a.start) && !lf_is_zero(b.start))
        *rules |= LF_RULE_STEPS;
    if (!lf_is_real(a.rate) && !lf_is_real(b.rate))
        *rules |= LF_RULE_PRODUCT_TO_SUM;
    if (!lf_is_zero(b.start) && is_before(cx, a.start, b.start)) {
        r.start = b.start;
        r.factor = a.impulse > 0 ? lf_int(cx, 0) : r.factor;
    }
    return r;
}

static lf_strands multiply(lf_ctx *cx, lf_rules *rules, lf_strands a, lf_strands b)
{
    if (a.count * b.count > MOST_PRODUCTS)
        fail_size(cx);
    lf_strands product = {0};
    for (slong i = 0; i < a.count; i++) {
        lf_poll(cx);
        for (slong j = 0; j < b.count; j++)
            lf_strands_add(cx, &product, strand_product(cx, rules, a.items[i], b.items[j]));
    }
    return product;
}

/* An argument slope * t + intercept. */
typedef struct {
    const lf_coef *slope;
    const lf_coef *intercept;
} line;

static line line_of(lf_ctx *cx, const lf_expr *argument, const lf_expr *whole)
{
    lf_rules ignored = LF_RULE_NONE;
    const lf_strands sum = lf_expand(cx, &ignored, argument);
    const lf_coef *parts[] = {lf_int(cx, 0), lf_int(cx, 0)};
    for (slong i = 0; i < sum.count; i++) {
        const lf_strand s = sum.items[i];
        if (lf_is_zero(s.factor))
            continue;
        if (s.power > 1 || s.impulse > 0 || !lf_is_zero(s.rate) || !lf_is_zero(s.start))
            refuse(cx, whole);
        parts[s.power] = lf_add(cx, parts[s.power], lf_mul(cx, s.factor, lf_exp(cx, s.offset)));
    }
    return (line){parts[1], parts[0]};
}

static lf_strand exponential(lf_ctx *cx, const lf_coef *factor, line x, const lf_coef *scale)
{
    lf_strand s = constant(cx, factor);
    s.rate = lf_mul(cx, x.slope, scale);
    s.offset = lf_mul(cx, x.intercept, scale);
    return s;
}

/* (exp(kx) + exp(-kx))/2, or (exp(kx) - exp(-kx))/2k, where k is 1 or i. */
static lf_strands wave(lf_ctx *cx, lf_rules *rules, const lf_expr *e, line x)
{
    const bool hyperbolic = e->function == LF_FN_SINH || e->function == LF_FN_COSH;
    const bool odd = e->function == LF_FN_SIN || e->function == LF_FN_SINH;
    const lf_coef *k = hyperbolic ? lf_int(cx, 1) : lf_imaginary(cx);
    const lf_coef *half = odd ? lf_div(cx, lf_ratio(cx, 1, 2), k) : lf_ratio(cx, 1, 2);
    if (hyperbolic)
        *rules |= LF_RULE_HYPERBOLIC;
    lf_strands sum = just(cx, exponential(cx, half, x, k));
    lf_strands_add(cx, &sum, exponential(cx, odd ? lf_neg(cx, half) : half, x, lf_neg(cx, k)));
    return sum;
}

/* u(-x) = 1 - u(x), and an impulse differentiated n times at a x is that at x over a^n |a|. */
static lf_strands switching(lf_ctx *cx, lf_rules *rules, const lf_expr *e, line x)
{
    const bool step = e->function == LF_FN_STEP;
    if (!lf_is_real(x.slope) || !lf_is_real(x.intercept) || (lf_is_zero(x.slope) && !step))
        refuse(cx, e);
    lf_strand s = constant(cx, lf_int(cx, 1));
    if (lf_is_zero(x.slope))
        return is_before(cx, x.intercept, s.start) ? (lf_strands){0} : just(cx, s);
    const lf_coef *start = lf_neg(cx, lf_div(cx, x.intercept, x.slope));
    const bool early = is_before(cx, start, s.start);
    if (early || !lf_is_one(x.slope))
        *rules |= step ? LF_RULE_STEPS : LF_RULE_SIFTING;
    s.start = early ? s.start : start;
    if (!step) {
        s.impulse = e->order + 1;
        s.factor = lf_div(cx, lf_pow(cx, x.slope, -e->order), lf_absolute(cx, x.slope));
        return early ? (lf_strands){0} : just(cx, s);
    }
    if (is_before(cx, lf_int(cx, 0), x.slope))
        return just(cx, s);
    lf_strands sum = just(cx, constant(cx, s.factor));
    s.factor = lf_int(cx, -1);
    lf_strands_add(cx, &sum, s);
    return sum;
}

static lf_strands call(lf_ctx *cx, lf_rules *rules, const lf_expr *e)
{
    switch (e->function) {
    case LF_FN_EXP:
        return just(cx, exponential(cx, lf_int(cx, 1), line_of(cx, e->args[0], e), lf_int(cx, 1)));
    case LF_FN_SIN:
    case LF_FN_COS:
    case LF_FN_SINH:
    case LF_FN_COSH:
        return wave(cx, rules, e, line_of(cx, e->args[0], e));
    case LF_FN_STEP:
    case LF_FN_IMPULSE:
        return switching(cx, rules, e, line_of(cx, e->args[0], e));
    default:
        refuse(cx, e);
    }
}

/* Only a constant times an exponential has a reciprocal here. */
static lf_strands reciprocal(lf_ctx *cx, lf_strands a, const lf_expr *whole)
{
    lf_strands live = {0};
    for (slong i = 0; i < a.count; i++)
        lf_strands_add(cx, &live, a.items[i]);
    if (live.count == 0)
        lf_fail_at(cx, LF_BAD_INPUT, whole->place, "division by zero");
    const lf_strand s = live.items[0];
    if (live.count > 1 || s.power > 0 || s.impulse > 0 || !lf_is_zero(s.start))
        refuse(cx, whole);
    return just(cx,
                exponential(cx, lf_inv(cx, s.factor), (line){s.rate, s.offset}, lf_int(cx, -1)));
}

static bool varies(const lf_expr *e)
{
    if (lf_x_is_symbol(e, "t") || lf_x_is_call(e, LF_FN_STEP) || lf_x_is_call(e, LF_FN_IMPULSE))
        return true;
    for (size_t i = 0; i < e->count; i++)
        if (varies(e->args[i]))
            return true;
    return false;
}

static lf_strands power(lf_ctx *cx, lf_rules *rules, const lf_expr *e)
{
    const lf_expr *base = e->args[0];
    if (!varies(base))
        return just(cx, exponential(cx, lf_int(cx, 1), line_of(cx, e->args[1], e),
                                    lf_log(cx, lf_to_coef(cx, base))));
    if (varies(e->args[1]))
        refuse(cx, e);
    const lf_coef *exponent = lf_to_coef(cx, e->args[1]);
    slong n = 0;
    if (!lf_get_int(&n, exponent)) {
        const line x = lf_x_is_call(base, LF_FN_EXP) ? line_of(cx, base->args[0], e) : (line){0};
        if (x.slope != NULL && lf_is_real(x.slope) && lf_is_real(x.intercept))
            return just(cx, exponential(cx, lf_int(cx, 1), x, exponent));
        if (lf_rational(exponent) != NULL && fmpz_is_one(fmpq_denref(lf_rational(exponent))))
            lf_fail_degree(cx);
        refuse(cx, e);
    }
    lf_strands square = lf_expand(cx, rules, base);
    square = n < 0 ? reciprocal(cx, square, e) : square;
    if (base->kind == LF_EXPR_SUM)
        *rules |= LF_RULE_MULTIPLY_OUT;
    lf_strands result = just(cx, constant(cx, lf_int(cx, 1)));
    for (n = FLINT_ABS(n); n > 0; n /= 2) {
        result = n % 2 == 1 ? multiply(cx, rules, result, square) : result;
        square = n > 1 ? multiply(cx, rules, square, square) : square;
    }
    return result;
}

static lf_strands gather(lf_ctx *cx, lf_rules *rules, const lf_expr *e)
{
    const bool sum = e->kind == LF_EXPR_SUM;
    lf_strands result = just(cx, constant(cx, lf_int(cx, !sum)));
    for (size_t i = 0; i < e->count; i++) {
        const lf_strands next = lf_expand(cx, rules, e->args[i]);
        for (slong k = 0; sum && k < next.count; k++)
            lf_strands_add(cx, &result, next.items[k]);
        if (!sum && e->args[i]->kind == LF_EXPR_SUM && next.count > 1)
            *rules |= LF_RULE_MULTIPLY_OUT;
        result = sum ? result : multiply(cx, rules, result, next);
        lf_poll(cx);
    }
    return result;
}

lf_strands lf_expand(lf_ctx *cx, lf_rules *rules, const lf_expr *f)
{
    if (!varies(f))
        return just(cx, constant(cx, lf_to_coef(cx, f)));
    lf_strand s = constant(cx, lf_int(cx, f->kind == LF_EXPR_NEGATION ? -1 : 1));
    switch (f->kind) {
    case LF_EXPR_SYMBOL:
        s.power = 1;
        return just(cx, s);
    case LF_EXPR_SUM:
    case LF_EXPR_PRODUCT:
        return gather(cx, rules, f);
    case LF_EXPR_NEGATION:
    case LF_EXPR_BRACKETS:
        return multiply(cx, rules, lf_expand(cx, rules, f->args[0]), just(cx, s));
    case LF_EXPR_QUOTIENT: {
        const lf_strands above = lf_expand(cx, rules, f->args[0]);
        return multiply(cx, rules, above, reciprocal(cx, lf_expand(cx, rules, f->args[1]), f));
    }
    case LF_EXPR_POWER:
        return power(cx, rules, f);
    case LF_EXPR_CALL:
        return call(cx, rules, f);
    default:
        refuse(cx, f);
    }
}
