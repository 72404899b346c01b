/* The derivation of a forward transform. */
#ifndef LF_EXPLAIN_SIGNALS_INPUT_H
#define LF_EXPLAIN_SIGNALS_INPUT_H

#include "explain/commands.h"

/* Each writes its part into a step; the first only where lf_needs_rewriting says so. */
bool lf_needs_rewriting(lf_ctx *cx, const lf_expr *f);
void lf_tell_rewriting(lf_ctx *cx, lf_step *step, const lf_expr *f);
void lf_tell_table_rows(lf_ctx *cx, lf_step *step, const lf_expr *f);
/* Both, and then name(s) = the transform. */
void lf_tell_forward(lf_ctx *cx, lf_step *step, const lf_expr *f, const char *name);
/* That for R(s), of an input that was given in t, before any amplitude. */
void lf_tell_input(lf_ctx *cx, const lf_telling *telling, lf_step *step);

/* The transform term by term, as the table gives it. */
const lf_expr *lf_write_forward(lf_ctx *cx, const lf_expr *f);

#endif
