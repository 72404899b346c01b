/* Factoring over the rationals. */
#include "algebra/poly_private.h"
#include "base/owned.h"

static void clear(void *object)
{
    fmpz_poly_factor_clear(object);
}

void lf_factor_rational(lf_ctx *cx, lf_factor_list *list, const lf_poly *p, slong power)
{
    fmpz_poly_struct *whole = lf_new_fmpz_poly(cx);
    fmpz_poly_factor_struct *found = lf_alloc_owned(cx, sizeof *found, clear);
    fmpz_poly_factor_init(found);
    fmpq_poly_get_numerator(whole, &p->rational);
    fmpz_poly_factor(found, whole);
    for (slong i = 0; i < found->num; i++) {
        lf_poly *factor = lf_new_rational_poly(cx);
        fmpq_poly_set_fmpz_poly(&factor->rational, found->p + i);
        fmpq_poly_make_monic(&factor->rational, &factor->rational);
        lf_factor_list_add(cx, list, lf_finish_rational_poly(cx, factor), power * found->exp[i]);
    }
}
