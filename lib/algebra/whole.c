/* Base values taken apart: numerators, factors and terms. */
#include "algebra/field.h"

typedef struct {
    fmpz_mpoly_struct poly;
    const lf_field *field;
} owned_mpoly;

typedef struct {
    fmpz_mpoly_factor_struct factors;
    const lf_field *field;
} owned_factors;

static void clear_mpoly(void *object)
{
    owned_mpoly *p = object;
    fmpz_mpoly_clear(&p->poly, p->field->ring);
}

static void clear_factors(void *object)
{
    owned_factors *f = object;
    fmpz_mpoly_factor_clear(&f->factors, f->field->ring);
}

fmpz_mpoly_struct *lf_new_mpoly(lf_ctx *cx)
{
    const lf_field *field = lf_field_of(cx);
    owned_mpoly *p = lf_alloc_owned(cx, sizeof *p, clear_mpoly);
    p->field = field;
    fmpz_mpoly_init(&p->poly, field->ring);
    return &p->poly;
}

const fmpz_mpoly_struct *lf_whole_mpoly(lf_ctx *cx, const lf_coef *whole)
{
    if (whole->layer == LF_FRACTION)
        return &whole->fraction.num;
    fmpz_mpoly_struct *p = lf_new_mpoly(cx);
    fmpz_mpoly_set_fmpz(p, &whole->rational.num, lf_field_of(cx)->ring);
    return p;
}

const lf_coef *lf_base_numerator(lf_ctx *cx, const lf_coef *a)
{
    if (a->layer == LF_RATIONAL)
        return fmpz_is_one(&a->rational.den) ? a : lf_from_fmpz(cx, &a->rational.num);
    return fmpz_mpoly_is_one(&a->fraction.den, a->field->ring)
               ? a
               : lf_from_mpoly(cx, &a->fraction.num);
}

const lf_coef *lf_base_denominator(lf_ctx *cx, const lf_coef *a)
{
    return a->layer == LF_RATIONAL ? lf_from_fmpz(cx, &a->rational.den)
                                   : lf_from_mpoly(cx, &a->fraction.den);
}

static _Noreturn void fail_too_large(lf_ctx *cx)
{
    lf_fail(cx, LF_LIMIT, "a symbolic coefficient is past the limit of what can be factored");
}

static const lf_coef *whole_gcd(lf_ctx *cx, const lf_coef *a, const lf_coef *b)
{
    fmpz_mpoly_struct *gcd = lf_new_mpoly(cx);
    const fmpz_mpoly_struct *p = lf_whole_mpoly(cx, a);
    const fmpz_mpoly_struct *q = lf_whole_mpoly(cx, b);
    if (!fmpz_mpoly_gcd(gcd, p, q, lf_field_of(cx)->ring))
        fail_too_large(cx);
    return lf_from_mpoly(cx, gcd);
}

const lf_coef *lf_base_gcd(lf_ctx *cx, const lf_coef *a, const lf_coef *b)
{
    if (a->layer == LF_RATIONAL && b->layer == LF_RATIONAL) {
        lf_coef *r = lf_new_rational(cx);
        fmpq_gcd(&r->rational, &a->rational, &b->rational);
        return lf_finish_rational(cx, r);
    }
    const lf_coef *above = whole_gcd(cx, lf_base_numerator(cx, a), lf_base_numerator(cx, b));
    const lf_coef *p = lf_base_denominator(cx, a);
    const lf_coef *q = lf_base_denominator(cx, b);
    return lf_div(cx, above, lf_mul(cx, p, lf_div(cx, q, whole_gcd(cx, p, q))));
}

bool lf_whole_divides(lf_ctx *cx, const lf_coef *divisor, const lf_coef *whole)
{
    if (divisor->layer == LF_RATIONAL && whole->layer == LF_RATIONAL)
        return fmpz_divisible(&whole->rational.num, &divisor->rational.num);
    fmpz_mpoly_struct *quotient = lf_new_mpoly(cx);
    const fmpz_mpoly_struct *p = lf_whole_mpoly(cx, whole);
    const fmpz_mpoly_struct *q = lf_whole_mpoly(cx, divisor);
    return fmpz_mpoly_divides(quotient, p, q, lf_field_of(cx)->ring);
}

static void add_factors(lf_ctx *cx, lf_factored *list, const fmpz_mpoly_t p, slong direction)
{
    const lf_field *field = lf_field_of(cx);
    owned_factors *owned = lf_alloc_owned(cx, sizeof *owned, clear_factors);
    fmpz_mpoly_factor_struct *f = &owned->factors;
    owned->field = field;
    fmpz_mpoly_factor_init(f, field->ring);
    lf_poll(cx);
    if (!fmpz_mpoly_factor(f, p, field->ring))
        fail_too_large(cx);
    list->constant =
        lf_mul(cx, list->constant, lf_pow(cx, lf_from_fmpz(cx, f->constant), direction));
    for (slong i = 0; i < f->num; i++) {
        const lf_power factor = {lf_from_mpoly(cx, f->poly + i),
                                 direction * fmpz_get_si(f->exp + i)};
        LF_APPEND(cx, lf_power, list->items, list->count, factor);
    }
}

lf_factored lf_base_factor(lf_ctx *cx, const lf_coef *a)
{
    if (a->layer == LF_RATIONAL)
        return (lf_factored){.constant = a};
    lf_factored list = {.constant = &lf_one};
    add_factors(cx, &list, &a->fraction.num, 1);
    add_factors(cx, &list, &a->fraction.den, -1);
    return list;
}

slong lf_whole_length(const lf_coef *whole)
{
    return whole->layer == LF_FRACTION ? whole->fraction.num.length : !lf_is_zero(whole);
}

slong lf_whole_degree(const lf_coef *whole, slong generator)
{
    if (whole->layer == LF_RATIONAL)
        return 0;
    return fmpz_mpoly_degree_si(&whole->fraction.num, generator, whole->field->ring);
}

const lf_coef *lf_whole_coef(lf_ctx *cx, const lf_coef *whole, slong generator, slong power)
{
    if (whole->layer == LF_RATIONAL)
        return power == 0 ? whole : &lf_zero;
    fmpz_mpoly_struct *p = lf_new_mpoly(cx);
    const ulong exponent = (ulong)power;
    fmpz_mpoly_get_coeff_vars_ui(p, &whole->fraction.num, &generator, &exponent, 1,
                                 whole->field->ring);
    return lf_from_mpoly(cx, p);
}

const lf_coef *lf_whole_term(lf_ctx *cx, ulong **exponents, const lf_coef *whole, slong index)
{
    const lf_field *field = lf_field_of(cx);
    *exponents = LF_NEW(cx, ulong, field->capacity);
    if (whole->layer == LF_RATIONAL)
        return whole;
    fmpz_mpoly_get_term_exp_ui(*exponents, &whole->fraction.num, index, field->ring);
    return lf_from_fmpz(cx, whole->fraction.num.coeffs + index);
}
