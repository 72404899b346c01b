/* Values of the function of time that a case stands for. They are right-continuous, zero before
 * t = 0, and leave impulses out. */
#ifndef LF_NUMERIC_RESPONSE_H
#define LF_NUMERIC_RESPONSE_H

#include "numeric/real.h"
#include "partial/solution.h"

typedef struct lf_evaluator lf_evaluator;

/* For the given derivative. Fails, naming them, if parameters remain, and if it is not real. */
lf_evaluator *lf_evaluator_new(lf_ctx *cx, const lf_case *solved, slong derivative);
/* The value at an exact constant time. It knows its exact zeros and ties. */
const lf_real *lf_value_at(lf_ctx *cx, lf_evaluator *evaluator, const lf_coef *time);
/* Encloses the values over a ball of times. */
void lf_value_enclose(lf_ctx *cx, arb_t value, lf_evaluator *evaluator, const arb_t time,
                      slong precision);

#endif
