/* A function of time as a sum of terms that the table has. */
#ifndef LF_LAPLACE_SIGNAL_H
#define LF_LAPLACE_SIGNAL_H

#include "algebra/transform.h"
#include "expr/expr.h"

/* A set of the rules by which a function was rewritten. */
typedef enum {
    LF_RULE_NONE = 0,
    LF_RULE_MULTIPLY_OUT = 1,
    LF_RULE_PRODUCT_TO_SUM = 2,
    LF_RULE_ANGLE_SUM = 4,
    LF_RULE_HYPERBOLIC = 8,
    LF_RULE_STEPS = 16,
    LF_RULE_SIFTING = 32,
    LF_RULE_SHIFT = 64
} lf_rules;

typedef enum {
    LF_SHAPE_IMPULSE, /* differentiated power times; it has no rate */
    LF_SHAPE_PLAIN,
    LF_SHAPE_COS,
    LF_SHAPE_SIN,
    LF_SHAPE_COSH,
    LF_SHAPE_SINH
} lf_shape;

/* factor * x^power * exp(rate x) * shape(frequency x) * u(x), where x = t - delay */
typedef struct {
    const lf_coef *factor;
    lf_shape shape;
    slong power;
    const lf_coef *rate;
    const lf_coef *frequency;
    const lf_coef *delay;
} lf_signal_term;

typedef struct {
    slong count;
    const lf_signal_term *terms;
    lf_rules rules;
} lf_signal;

/* Fails by naming the part that has no rational transform. */
lf_signal lf_signal_of(lf_ctx *cx, const lf_expr *f);
/* The transform of a term, leaving out its delay. */
const lf_ratfun *lf_signal_term_transform(lf_ctx *cx, const lf_signal_term *term);

#endif
