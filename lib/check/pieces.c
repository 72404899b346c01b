/* Answers that are given by cases. */
#include "algebra/convert.h"
#include "check/marking.h"

/* Two values that are not always equal count as unequal, as they do in a proviso. */
static bool relation_holds(lf_ctx *cx, const lf_expr *left, lf_relation relation,
                           const lf_expr *right)
{
    const lf_coef *first = lf_to_coef(cx, left);
    const lf_coef *difference = lf_sub(cx, first, lf_to_coef(cx, right));
    const lf_signs wanted = lf_relation_signs(relation);
    lf_signs signs = lf_sign(cx, difference);
    if (signs != LF_ZERO)
        signs &= LF_NOT_ZERO;
    if ((signs & wanted) != 0 && (signs & wanted) != signs)
        lf_fail_sign(cx, difference);
    return (signs & wanted) != 0;
}

static bool holds(lf_ctx *cx, const lf_expr *condition)
{
    if (condition->kind == LF_EXPR_RELATION) {
        const lf_expr *left = condition->args[0];
        if (left->kind != LF_EXPR_RELATION)
            return relation_holds(cx, left, condition->relation, condition->args[1]);
        return holds(cx, left) &&
               relation_holds(cx, left->args[1], condition->relation, condition->args[1]);
    }
    const bool any = condition->kind == LF_EXPR_OR;
    for (size_t k = 0; k < condition->count; k++)
        if (holds(cx, condition->args[k]) == any)
            return any;
    return !any;
}

const lf_expr *lf_choose_pieces(lf_ctx *cx, const lf_expr *e)
{
    if (e->kind == LF_EXPR_PIECEWISE) {
        for (size_t k = 0; k + 1 < e->count; k += 2) {
            if (lf_x_find(e->args[k + 1], "t") != NULL)
                return e;
            if (holds(cx, e->args[k + 1]))
                return lf_choose_pieces(cx, e->args[k]);
        }
        lf_fail_at(cx, LF_BAD_INPUT, e->place, "none of the cases of the answer holds");
    }
    const lf_expr **args = LF_NEW(cx, const lf_expr *, e->count);
    bool changed = false;
    for (size_t k = 0; k < e->count; k++) {
        args[k] = lf_choose_pieces(cx, e->args[k]);
        changed = changed || args[k] != e->args[k];
    }
    return changed ? lf_x_with_args(cx, e, args) : e;
}
