#include "laplace/piecewise.h"

#include "laplace/expand.h"

static const lf_expr *opposite(lf_ctx *cx, const lf_expr *indicator)
{
    return lf_x_sub(cx, lf_x_int(cx, 1), indicator);
}

/* The value at one instant does not change a transform, so < and <= are alike. */
static const lf_expr *inequality(lf_ctx *cx, const lf_expr *e, const lf_expr *left)
{
    const bool less = e->relation == LF_REL_LESS || e->relation == LF_REL_LESS_EQUAL;
    const lf_expr *right = e->args[1];
    const lf_expr *gap = less ? lf_x_sub(cx, right, left) : lf_x_sub(cx, left, right);
    if (!lf_is_linear_in(gap, "t") || lf_x_find(gap, "t") == NULL)
        return NULL;
    return lf_x_call(cx, LF_FN_STEP, gap);
}

/* 1 where the condition holds, and 0 elsewhere. */
static const lf_expr *indicator_of(lf_ctx *cx, const lf_expr *e)
{
    const lf_expr *result = lf_x_is_symbol(e, "True") ? lf_x_int(cx, 1) : NULL;
    if (e->kind == LF_EXPR_AND || e->kind == LF_EXPR_OR) {
        lf_exprs factors = {0};
        for (size_t i = 0; i < e->count; i++) {
            const lf_expr *one = indicator_of(cx, e->args[i]);
            lf_exprs_add(cx, &factors, e->kind == LF_EXPR_AND ? one : opposite(cx, one));
        }
        result = lf_x_product(cx, factors);
        return e->kind == LF_EXPR_AND ? result : opposite(cx, result);
    }
    if (e->kind == LF_EXPR_RELATION && e->relation >= LF_REL_LESS &&
        e->relation <= LF_REL_GREATER_EQUAL) {
        const lf_expr *left = e->args[0];
        const bool chain = left->kind == LF_EXPR_RELATION;
        result = inequality(cx, e, chain ? left->args[1] : left);
        if (result != NULL && chain)
            result = lf_x_mul(cx, indicator_of(cx, left), result);
    }
    if (result == NULL)
        lf_fail_at(cx, LF_BAD_INPUT, e->place,
                   "%e is not an interval of time\nwrite a condition as t < 1, 1 <= t < 2 or True",
                   e);
    return result;
}

const lf_expr *lf_piecewise_in_steps(lf_ctx *cx, const lf_expr *piecewise)
{
    lf_exprs terms = {0};
    const lf_expr *unmet = lf_x_int(cx, 1);
    for (size_t i = 0; i + 1 < piecewise->count; i += 2) {
        const lf_expr *met = indicator_of(cx, piecewise->args[i + 1]);
        const lf_expr *window = lf_x_mul(cx, unmet, met);
        const lf_expr *value = piecewise->args[i];
        lf_exprs_add(cx, &terms, lf_x_binary(cx, LF_EXPR_PRODUCT, window, value));
        unmet = lf_x_mul(cx, unmet, opposite(cx, met));
    }
    return lf_x_sum(cx, terms);
}
