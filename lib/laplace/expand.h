/* A function of time multiplied out into exponentials, for laplace/ alone. */
#ifndef LF_LAPLACE_EXPAND_H
#define LF_LAPLACE_EXPAND_H

#include "laplace/signal.h"

/* factor * t^power * exp(rate t + offset), times a step or an impulse at start. The offset stays
 * apart until the term is shifted to its start, where it often cancels. */
typedef struct {
    const lf_coef *factor;
    slong power;
    const lf_coef *rate;
    const lf_coef *offset;
    const lf_coef *start;
    slong impulse; /* 0 for a step, and otherwise one more than the order of the derivative */
} lf_strand;

typedef struct {
    slong count;
    lf_strand *items;
} lf_strands;

/* Adds to a like strand where there is one; a factor may so become zero. */
void lf_strands_add(lf_ctx *cx, lf_strands *sum, lf_strand strand);
/* Adds the rules that it used to *rules. */
lf_strands lf_expand(lf_ctx *cx, lf_rules *rules, const lf_expr *f);

#endif
