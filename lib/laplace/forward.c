#include "laplace/forward.h"

#include "laplace/signal.h"

/* With p = s - rate, and w the frequency, times i for a cosine or a sine, the two exponentials of a
 * wave give n! ((p + w)^(n+1) +- (p - w)^(n+1)) over 2 (p^2 - w^2)^(n+1). */
const lf_ratfun *lf_signal_term_transform(lf_ctx *cx, const lf_signal_term *term)
{
    if (term->shape == LF_SHAPE_IMPULSE)
        return lf_ratfun_from_poly(cx, lf_poly_monomial(cx, term->factor, term->power));
    const slong order = term->power + 1;
    const lf_coef *scale = lf_mul(cx, term->factor, lf_factorial(cx, term->power));
    if (term->shape == LF_SHAPE_PLAIN)
        return lf_ratfun_over(cx, lf_poly_constant(cx, scale), lf_poly_with_root(cx, term->rate),
                              order);
    const bool odd = term->shape == LF_SHAPE_SIN || term->shape == LF_SHAPE_SINH;
    const lf_coef *unit = term->shape >= LF_SHAPE_COSH ? lf_int(cx, 1) : lf_imaginary(cx);
    const lf_coef *w = lf_mul(cx, term->frequency, unit);
    const lf_poly *plus = lf_poly_with_root(cx, lf_sub(cx, term->rate, w));
    const lf_poly *minus = lf_poly_with_root(cx, lf_add(cx, term->rate, w));
    const lf_factors below = lf_factors_of(cx, lf_poly_mul(cx, plus, minus), order);
    const lf_poly *first = lf_poly_pow(cx, plus, order);
    const lf_poly *above =
        (odd ? lf_poly_sub : lf_poly_add)(cx, first, lf_poly_pow(cx, minus, order));
    scale = lf_scale(cx, odd ? lf_div(cx, scale, unit) : scale, 1, 2);
    return lf_ratfun_over(cx, lf_poly_scale(cx, above, scale), below.items->poly, order);
}

static const lf_transform *sum_of(lf_ctx *cx, const lf_signal_term *terms, slong count)
{
    if (count == 1)
        return lf_transform_of(cx, lf_signal_term_transform(cx, terms), terms->delay);
    const lf_transform *first = sum_of(cx, terms, count / 2);
    return lf_transform_add(cx, first, sum_of(cx, terms + count / 2, count - count / 2));
}

const lf_transform *lf_forward(lf_ctx *cx, const lf_expr *f)
{
    const lf_signal signal = lf_signal_of(cx, f);
    if (signal.count == 0)
        return lf_transform_of(cx, lf_ratfun_constant(cx, lf_int(cx, 0)), NULL);
    return sum_of(cx, signal.terms, signal.count);
}
