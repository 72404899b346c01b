/* From wanted figures to poles, and from poles to the unknowns of a system. */
#ifndef LF_CONTROL_DESIGN_H
#define LF_CONTROL_DESIGN_H

#include "control/specs.h"

typedef struct {
    const char *name;
    const lf_real *value;
} lf_named_value;

typedef struct lf_design {
    /* "zeta" and "wn", or "tau" for a first-order system; then each unknown of the system. */
    size_t count;
    lf_named_value *parameters;
    const lf_solution *solution; /* the step response of the result */
    const lf_specs *specs;       /* and its true specifications, in one case */
} lf_design;

#endif
