/* Functions given interval by interval, for laplace/ alone. */
#ifndef LF_LAPLACE_PIECEWISE_H
#define LF_LAPLACE_PIECEWISE_H

#include "expr/expr.h"

/* The same function in steps. The first condition that holds decides, and with none it is zero. */
const lf_expr *lf_piecewise_in_steps(lf_ctx *cx, const lf_expr *piecewise);

#endif
