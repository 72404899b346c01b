/* Putting assumptions in force. */
#include "algebra/convert.h"
#include "algebra/write.h"
#include "problem/bindings.h"

/* A parameter stays positive under zeta < 1 or a < b. It is freed by a bound that positive values
 * cannot meet (a < 0), or that reaches to zero or below (zeta >= 0, a > -1, a != 0). */
static void free_if_meant(lf_ctx *cx, const lf_expr *relation)
{
    for (int side = 0; side < 2; side++) {
        const lf_expr *name = relation->args[side];
        lf_exprs others = {0};
        lf_x_symbols(cx, &others, relation->args[1 - side]);
        if (name->kind != LF_EXPR_SYMBOL || others.count > 0)
            continue;
        const lf_signs bound = lf_sign(cx, lf_to_coef(cx, relation->args[1 - side]));
        const lf_relation positive = side == 0 ? LF_REL_GREATER : LF_REL_LESS;
        if (bound == LF_NEGATIVE || (bound == LF_ZERO && relation->relation != positive))
            lf_declare_real(cx, name->text);
    }
}

static _Noreturn void contradiction(lf_ctx *cx, const lf_problem *problem, const lf_expr *relation)
{
    lf_fail_at(cx, LF_BAD_INPUT, relation->place,
               "the assumptions contradict each other%s: %e can never hold with the rest\nremove "
               "one; a parameter is positive unless you assume that it is real, as in 'a real'",
               problem->lets.count > 0 ? " or the values given" : "", relation);
}

static const lf_coef *difference(lf_ctx *cx, const lf_problem *problem, const lf_expr *relation)
{
    const lf_coef *left = lf_to_coef(cx, lf_apply_lets(cx, problem, relation->args[0]));
    return lf_sub(cx, left, lf_to_coef(cx, lf_apply_lets(cx, problem, relation->args[1])));
}

static void impose_equality(lf_ctx *cx, lf_problem *problem, const lf_expr *relation)
{
    const lf_expr *left = lf_apply_lets(cx, problem, relation->args[0]);
    const lf_expr *right = lf_apply_lets(cx, problem, relation->args[1]);
    if (left->kind == LF_EXPR_SYMBOL && lf_x_find(right, left->text) == NULL) {
        lf_add_let(cx, problem, left, right);
        return;
    }
    const lf_coef *zero = difference(cx, problem, relation);
    const char *name = NULL;
    const lf_coef *value = NULL;
    if (lf_is_zero(zero))
        return;
    if ((lf_sign(cx, zero) & LF_ZERO) == 0)
        contradiction(cx, problem, relation);
    if (!lf_solve_for_parameter(cx, &name, &value, zero, NULL))
        lf_fail_at(cx, LF_BAD_INPUT, relation->place,
                   "%e does not fix one value of any parameter\ngive the value with --let",
                   relation);
    if (!lf_assume_value(cx, name, value))
        contradiction(cx, problem, relation);
    lf_add_let(cx, problem, lf_x_symbol(cx, name), lf_write(cx, value));
}

void lf_impose(lf_ctx *cx, lf_problem *problem, const lf_bindings *bindings)
{
    const lf_exprs relations = bindings->relations;
    for (size_t i = 0; i < bindings->reals.count; i++)
        lf_declare_real(cx, bindings->reals.items[i]->text);
    for (size_t i = 0; i < relations.count; i++)
        free_if_meant(cx, relations.items[i]);
    for (size_t i = 0; i < relations.count; i++)
        if (relations.items[i]->relation == LF_REL_EQUAL)
            impose_equality(cx, problem, relations.items[i]);
    for (size_t i = 0; i < relations.count; i++) {
        const lf_expr *relation = relations.items[i];
        if (relation->relation == LF_REL_EQUAL)
            continue;
        if (!lf_assume(cx, difference(cx, problem, relation),
                       lf_relation_signs(relation->relation)))
            contradiction(cx, problem, relation);
        lf_exprs_add(cx, &problem->assumptions, relation);
    }
}
