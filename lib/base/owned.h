/* FLINT objects that the context clears, and so are safe across a call that may fail. */
#ifndef LF_BASE_OWNED_H
#define LF_BASE_OWNED_H

#include "base/context.h"
#include "base/flint.h"

fmpz *lf_new_fmpz(lf_ctx *cx);
fmpq *lf_new_fmpq(lf_ctx *cx);
fmpz_poly_struct *lf_new_fmpz_poly(lf_ctx *cx);
fmpq_poly_struct *lf_new_fmpq_poly(lf_ctx *cx);
arf_ptr lf_new_arf(lf_ctx *cx);
mag_ptr lf_new_mag(lf_ctx *cx);
arb_ptr lf_new_arb(lf_ctx *cx);
acb_ptr lf_new_acb(lf_ctx *cx);
arb_poly_struct *lf_new_arb_poly(lf_ctx *cx);
acb_poly_struct *lf_new_acb_poly(lf_ctx *cx);

fmpq *lf_new_fmpq_vec(lf_ctx *cx, slong count);
arb_ptr lf_new_arb_vec(lf_ctx *cx, slong count);
acb_ptr lf_new_acb_vec(lf_ctx *cx, slong count);

#endif
