/* How tightly each kind of node binds: the one table behind every printer's brackets. */
#ifndef LF_RENDER_FORMULA_PRECEDENCE_H
#define LF_RENDER_FORMULA_PRECEDENCE_H

#include "expr/expr.h"

/* Loosest first. A node takes brackets where its place asks for a level above its own. */
typedef enum {
    LF_LEVEL_ANY,
    LF_LEVEL_IMPLIES,
    LF_LEVEL_LIST,
    LF_LEVEL_OR,
    LF_LEVEL_AND,
    LF_LEVEL_RELATION,
    LF_LEVEL_SUM,
    LF_LEVEL_SIGN,
    LF_LEVEL_QUOTIENT,
    LF_LEVEL_PRODUCT,
    LF_LEVEL_POWER,
    LF_LEVEL_ATOM
} lf_level;

lf_level lf_level_of(const lf_expr *e);
/* A whole number without a sign. */
bool lf_is_natural(const lf_expr *e);
/* Whether the relation e goes on from a relation on its left, as a = b = c does. */
bool lf_continues_chain(const lf_expr *e);
/* A number's text without the zeros that may have been typed before it. */
const char *lf_number_text(const lf_expr *e);

#endif
