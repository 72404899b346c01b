/* What square roots share with the rest of algebra/. */
#ifndef LF_ALGEBRA_ROOT_H
#define LF_ALGEBRA_ROOT_H

#include "algebra/coef.h"

/* sqrt(m)/sqrt(n) for two radicands, if that is rational; else NULL. */
const lf_coef *lf_root_ratio(lf_ctx *cx, const lf_coef *m, const lf_coef *n);
_Noreturn void lf_fail_roots(lf_ctx *cx);

#endif
