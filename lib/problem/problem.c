/* Reading the arguments of a request. */
#include "problem/problem.h"

#include "algebra/convert.h"
#include "base/limits.h"
#include "base/phrase.h"
#include "problem/bindings.h"

#include <string.h>

static lf_argument read_text(lf_ctx *cx, const lf_problem *problem, const char *text,
                             lf_read_mode mode)
{
    if (text == NULL)
        return (lf_argument){0};
    lf_read_options options = problem->names;
    options.mode = mode;
    options.variable = problem->variable;
    const lf_reading r = lf_read(cx, text, &options);
    return (lf_argument){r.expr, r.expr, r.label, r.variable};
}

static void refuse_symbol(lf_ctx *cx, const lf_expr *e, const char *name, const char *message)
{
    const lf_expr *found = e == NULL ? NULL : lf_x_find(e, name);
    if (found != NULL)
        lf_fail_at(cx, LF_BAD_INPUT, found->place, message, name);
}

static lf_argument read_transform(lf_ctx *cx, lf_problem *problem, const char *text)
{
    const lf_argument a = read_text(cx, problem, text, LF_READ_TRANSFORM);
    refuse_symbol(cx, a.typed, "t",
                  "%s is time, and a function of s is wanted here\nfor the transform of a function "
                  "of time, use the transform command; for a parameter, use another letter");
    if (problem->variable == NULL && a.variable != NULL && a.variable[0] != 't')
        problem->variable = a.variable;
    return a;
}

static lf_argument read_constant(lf_ctx *cx, const lf_problem *problem, const char *text)
{
    static const char message[] = "this value must not depend on %s";
    const lf_argument a = read_text(cx, problem, text, LF_READ_CONSTANT);
    refuse_symbol(cx, a.typed, "t", message);
    refuse_symbol(cx, a.typed, problem->variable == NULL ? "s" : problem->variable, message);
    return a;
}

static bool has_standard_system(const lf_request *r)
{
    return r->command != LF_DESIGN &&
           (r->zeta != NULL || r->wn != NULL || r->tau != NULL || r->gain != NULL);
}

/* What is left out of --zeta and --wn stays a symbol. */
static lf_argument standard_system(lf_ctx *cx, lf_problem *problem)
{
    const lf_request *r = problem->request;
    const bool second = r->zeta != NULL || r->wn != NULL;
    if (second == (r->tau != NULL))
        lf_fail(cx, LF_BAD_INPUT,
                "give --zeta and --wn for a second-order system, or --tau for a first-order one");
    const lf_expr *gain = read_constant(cx, problem, r->gain == NULL ? "1" : r->gain).typed;
    const lf_expr *s = lf_x_symbol(cx, "s");
    const lf_expr *e = NULL;
    if (second) {
        const lf_expr *zeta = read_constant(cx, problem, r->zeta == NULL ? "zeta" : r->zeta).typed;
        const lf_expr *wn = read_constant(cx, problem, r->wn == NULL ? "wn" : r->wn).typed;
        e = lf_formula(cx, "#1/(s^2+2*#2*#3*s+#3^2)", lf_x_mul(cx, gain, lf_x_pow(cx, wn, 2)), zeta,
                       wn);
    } else {
        const lf_expr *tau = read_constant(cx, problem, r->tau).typed;
        e = lf_x_div(cx, gain, lf_x_add(cx, lf_x_mul(cx, tau, s), lf_x_int(cx, 1)));
    }
    problem->variable = "s";
    return (lf_argument){e, e, NULL, "s"};
}

static void check_count(lf_ctx *cx, const lf_request *r)
{
    const size_t count = r->arguments.count + has_standard_system(r);
    const size_t wanted = r->command == LF_CHECK ? 2 : 1;
    size_t bytes = 0;
    for (size_t i = 0; i < r->arguments.count; i++)
        bytes += strlen(r->arguments.items[i]);
    if (bytes > LF_MAX_PROBLEM_BYTES)
        lf_fail(cx, LF_LIMIT, "the problem is past the limit of 16 MiB");
    if (count == wanted || (r->command == LF_ODE && count > 0) ||
        (r->command == LF_DESIGN && count == 0))
        return;
    if (count > wanted && has_standard_system(r))
        lf_fail(cx, LF_BAD_INPUT,
                "--zeta, --wn, --tau and --gain stand in place of the transfer function\nleave it "
                "out, or give its parameters values with --let");
    if (count > wanted)
        lf_fail(cx, LF_BAD_INPUT,
                "there are %zu arguments, and this command takes %zu\nput a formula in quotes, so "
                "that its spaces do not split it",
                count, wanted);
    lf_fail(cx, LF_BAD_INPUT, "%s",
            r->command == LF_CHECK ? "check takes a function and your answer\nfor example: check "
                                     "'1/(s(s+1))' '1/s - 1/(s+1)'"
            : r->command == LF_ODE
                ? "the equation is missing\nfor example: ode \"y' + 2y = 1\" 'y(0)=3'"
            : r->command == LF_TRANSFORM
                ? "the expression is missing\ngive one such as 't*exp(-2t)'"
                : "the expression is missing\ngive one such as '1/(s+2)'");
}

/* An equation's conditions may come as one list. */
static lf_argument *read_equations(lf_ctx *cx, lf_problem *problem)
{
    lf_argument *all = NULL;
    lf_read_options options = problem->names;
    options.mode = LF_READ_EQUATION;
    for (size_t i = 0; i < problem->request->arguments.count; i++) {
        size_t count = 0;
        const lf_span *items = lf_split_list(cx, &count, problem->request->arguments.items[i]);
        for (size_t k = 0; k < count; k++) {
            if (k > 0 && items[k].start == items[k].end)
                continue;
            const lf_expr *e = lf_read_span(cx, items[k], &options).expr;
            LF_APPEND(cx, lf_argument, all, problem->count, ((lf_argument){e, e, NULL, "t"}));
        }
    }
    return all;
}

static lf_argument *read_arguments(lf_ctx *cx, lf_problem *problem)
{
    const lf_request *r = problem->request;
    if (r->command == LF_ODE)
        return read_equations(cx, problem);
    lf_argument *all = LF_NEW(cx, lf_argument, 2);
    if (has_standard_system(r))
        all[problem->count++] = standard_system(cx, problem);
    for (size_t i = 0; i < r->arguments.count; i++, problem->count++) {
        const char *text = r->arguments.items[i];
        if (r->command == LF_TRANSFORM)
            all[problem->count] = read_text(cx, problem, text, LF_READ_TIME);
        else if (problem->count == 0)
            all[0] = read_transform(cx, problem, text);
        else
            all[1] = read_text(cx, problem, text, LF_READ_EITHER);
    }
    return all;
}

int lf_named_input(const char *text)
{
    static const char *const names[] = {"impulse", "step", "ramp", "parabola"};
    for (int i = 0; text != NULL && i < 4; i++)
        if (strcmp(text, names[i]) == 0)
            return i;
    return -1;
}

static lf_argument read_input(lf_ctx *cx, const lf_problem *problem)
{
    const char *text = problem->request->input;
    const int named = lf_named_input(text);
    if (named >= 0) {
        const lf_expr *e =
            lf_x_div(cx, lf_x_int(cx, 1), lf_x_pow(cx, lf_x_symbol(cx, problem->variable), named));
        return (lf_argument){e, e, NULL, problem->variable};
    }
    if (text == NULL && problem->request->command == LF_RESPONSE)
        lf_fail(cx, LF_BAD_INPUT, "response needs an input\nfor example: --input 'sin(2t)'");
    const lf_argument a = read_text(cx, problem, text, LF_READ_EITHER);
    if (text != NULL && a.variable == NULL)
        lf_fail_at(cx, LF_BAD_INPUT, a.typed->place,
                   "this input is ambiguous: it may be a step or an impulse\nwrite 'r(t)=%s' for a "
                   "step or 'R(s)=%s' for an impulse, or use one of the names impulse, step, ramp "
                   "and parabola",
                   text, text);
    if (text != NULL && a.variable[0] != 't')
        refuse_symbol(cx, a.typed, "t", "an input is a function of %s or of s, not of both");
    return a;
}

static void refuse_unused(lf_ctx *cx, const lf_expr *name, lf_exprs used)
{
    const lf_phrase **names = NULL;
    size_t count = 0;
    for (size_t i = 0; i < used.count; i++) {
        if (lf_x_same(used.items[i], name))
            return;
        LF_APPEND(cx, const lf_phrase *, names, count, lf_say(cx, "%s", used.items[i]->text));
    }
    lf_fail_at(cx, LF_BAD_INPUT, name->place, "%s occurs nowhere in the problem\n%s%p", name->text,
               count == 0   ? "it has no parameters"
               : count == 1 ? "its parameter is "
                            : "its parameters are ",
               lf_say_list(cx, names, count, "and"));
}

static lf_exprs without_variables(const lf_problem *problem, lf_exprs symbols)
{
    size_t kept = 0;
    for (size_t i = 0; i < symbols.count; i++)
        if (!lf_x_is_symbol(symbols.items[i], "t") &&
            !lf_x_is_symbol(symbols.items[i], problem->variable))
            symbols.items[kept++] = symbols.items[i];
    symbols.count = kept;
    return symbols;
}

/* The names that the texts, and the values given to those names, are written in. */
static void check_names(lf_ctx *cx, const lf_problem *problem, const lf_bindings *bindings,
                        lf_exprs used)
{
    const lf_request *r = problem->request;
    const char *const others[] = {r->band,      r->overshoot, r->peak_time, r->settling_time,
                                  r->rise_time, r->zeta,      r->wn,        r->tau};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        if (others[i] != NULL)
            lf_x_symbols(cx, &used, read_constant(cx, problem, others[i]).typed);
    for (size_t i = 0; i < bindings->values.count; i++) {
        refuse_symbol(cx, bindings->values.items[i], "t", "a parameter must not depend on %s");
        lf_x_symbols(cx, &used, bindings->values.items[i]);
    }
    used = without_variables(problem, used);
    lf_reserve_parameters(cx, used.count + 8 < LF_MAX_SYMBOLS ? used.count + 8 : used.count);
    lf_exprs given = bindings->given;
    for (size_t i = 0; i < bindings->relations.count; i++) {
        const lf_expr *relation = bindings->relations.items[i];
        lf_x_symbols(cx, &given, relation->relation == LF_REL_EQUAL ? relation->args[0] : relation);
    }
    for (size_t i = 0; i < given.count; i++)
        refuse_unused(cx, given.items[i], used);
}

static lf_exprs symbols_of(lf_ctx *cx, const lf_problem *problem)
{
    lf_exprs symbols = {0};
    for (size_t i = 0; i < problem->count; i++)
        lf_x_symbols(cx, &symbols, problem->arguments[i].expr);
    const lf_expr *const options[] = {problem->feedback.expr, problem->amplitude.expr,
                                      problem->input.expr};
    for (size_t i = 0; i < 3; i++)
        if (options[i] != NULL)
            lf_x_symbols(cx, &symbols, options[i]);
    return without_variables(problem, symbols);
}

static void substitute(lf_ctx *cx, const lf_problem *problem, lf_argument *a)
{
    if (a->typed != NULL)
        a->expr = lf_apply_lets(cx, problem, a->typed);
}

const lf_problem *lf_problem_read(lf_ctx *cx, const lf_request *request)
{
    lf_problem *problem = LF_NEW(cx, lf_problem, 1);
    problem->request = request;
    check_count(cx, request);
    const lf_bindings bindings = lf_bindings_read(cx, problem);
    lf_argument *arguments = read_arguments(cx, problem);
    problem->arguments = arguments;
    problem->feedback = read_transform(cx, problem, request->feedback);
    if (problem->variable == NULL)
        problem->variable = "s";
    problem->amplitude = read_constant(cx, problem, request->amplitude);
    problem->input = read_input(cx, problem);
    problem->parameters = symbols_of(cx, problem);
    if (problem->parameters.count + request->lets.count + request->assumptions.count == 0)
        return problem;
    check_names(cx, problem, &bindings, problem->parameters);
    lf_impose(cx, problem, &bindings);
    for (size_t i = 0; i < problem->count; i++)
        substitute(cx, problem, &arguments[i]);
    substitute(cx, problem, &problem->feedback);
    substitute(cx, problem, &problem->amplitude);
    substitute(cx, problem, &problem->input);
    problem->parameters = symbols_of(cx, problem);
    return problem;
}

const lf_coef *lf_problem_constant(lf_ctx *cx, const lf_problem *problem, const char *text)
{
    return lf_to_coef(cx, lf_apply_lets(cx, problem, read_constant(cx, problem, text).typed));
}
