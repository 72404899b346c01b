#include "explain/formula.h"
#include "explain/inverse.h"

void lf_work_response(lf_ctx *cx, lf_outcome *outcome)
{
    const lf_problem *problem = outcome->problem;
    const lf_request *request = problem->request;
    outcome->system = lf_system_of(cx, problem);
    outcome->name = outcome->system->input_kind == LF_INPUT_NONE ? "f" : "c";
    if (request->command == LF_APART && request->over == LF_OVER_RATIONALS)
        outcome->solution = lf_solve_unsplit(cx, outcome->system->output);
    else
        outcome->solution = lf_solve(cx, outcome->system->output, problem->variable);
}

void lf_tell_opening(lf_ctx *cx, const lf_telling *telling)
{
    (void)cx;
    (void)telling;
}

void lf_tell_inverse(lf_ctx *cx, const lf_telling *telling)
{
    const lf_problem *problem = telling->outcome->problem;
    lf_pen pen = lf_pen_of(cx, telling->manner, problem->variable);
    pen.cleared = problem->request->command == LF_APART;
    telling->document->formula = lf_write_solution(cx, &pen, telling->outcome->solution,
                                                   pen.cleared ? &problem->request->over : NULL);
}

void lf_tell_response(lf_ctx *cx, const lf_telling *telling)
{
    lf_tell_opening(cx, telling);
    lf_tell_inverse(cx, telling);
}
