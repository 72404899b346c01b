/* The lapfrac command. */
#include "batch.h"
#include "manual.h"
#include "output.h"
#include "terminal.h"

#include <stdio.h>
#include <string.h>

static exit_status render_to(lapfrac_problem *problem, const char *path, bool warn)
{
    output out;
    if (!output_open(&out, path))
        return STATUS_BAD_INPUT;
    const lapfrac_status status = lapfrac_render(problem, output_write, &out);
    progress_clear();
    if (status != LAPFRAC_OK && status != LAPFRAC_WRITE_FAILED)
        complain("%s", lapfrac_message(problem));
    for (size_t i = 0; warn && lapfrac_warning(problem, i) != NULL; i++)
        complain("warning: %s", lapfrac_warning(problem, i));
    return output_close(&out, status == LAPFRAC_OK) ? exit_status_of(status) : STATUS_BAD_INPUT;
}

/* The plot goes first: if it cannot be drawn, nothing has been written. */
static exit_status write_plot(const invocation *call)
{
    lapfrac_problem *problem = invocation_problem(call);
    lapfrac_set(problem, "plot", NULL);
    lapfrac_set(problem, "format", "svg");
    if (call->sweep != NULL)
        lapfrac_set(problem, "sweep", call->sweep);
    const exit_status status = render_to(problem, call->plot_file, false);
    lapfrac_free(problem);
    return status;
}

static exit_status run_one(const invocation *call)
{
    lapfrac_problem *problem = invocation_problem(call);
    if (progress_start())
        lapfrac_watch(problem, progress_show, NULL);
    if (call->timeout != NULL)
        output_deadline(call->timeout);
    exit_status status = call->plot_file == NULL ? STATUS_DONE : write_plot(call);
    if (status == STATUS_DONE)
        status = render_to(problem, call->output, true);
    lapfrac_verdict verdict = LAPFRAC_CORRECT;
    if (status == STATUS_DONE && strcmp(call->command, "check") == 0 &&
        lapfrac_check(problem, &verdict) == LAPFRAC_OK && verdict >= LAPFRAC_UNFINISHED)
        status = STATUS_WRONG;
    lapfrac_free(problem);
    return status;
}

static exit_status run(const invocation *call)
{
    if (!call->help && !call->version) {
        output_guard();
        return call->file == NULL ? run_one(call) : batch_run(call);
    }
    if (call->help)
        manual_print(call->command);
    else
        printf("lapfrac %s\n", lapfrac_version());
    return fflush(stdout) == 0 ? STATUS_DONE : STATUS_BAD_INPUT;
}

int main(int argc, char **argv)
{
    invocation call;
    const exit_status status = invocation_read(&call, argc, argv) ? run(&call) : STATUS_BAD_INPUT;
    invocation_clear(&call);
    lapfrac_free_caches();
    return (int)status;
}
