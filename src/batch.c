#include "batch.h"

#include "problem_file.h"
#include "terminal.h"
#include "turns.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_LINES = 128, MOST_BYTES = 1 << 16, MOST_THREADS = 256, STACK_BYTES = 1 << 23 };
enum { VERDICTS = LAPFRAC_WRONG + 1 };

typedef struct {
    exit_status worst;
    size_t failed;
    size_t done;
    size_t verdicts[VERDICTS];
} tally;

typedef struct {
    const invocation *call;
    const char *name;
    bool progress;
    bool interactive;
    bool alone;              /* there is one thread */
    pthread_mutex_t reading; /* guards the next four */
    problem_file file;
    size_t tickets;
    size_t problems;
    bool stopped;
    turns order; /* whose turn guards the tally */
    tally total;
} batch;

static void report(const batch *b, ticket_holder *holder, size_t line, const char *kind,
                   const char *message)
{
    char number[48];
    (void)snprintf(number, sizeof number, ", line %zu: ", line);
    const char *const parts[] = {"lapfrac: ", b->name, number, kind, message, "\n"};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        holder_say(holder, parts[i]);
}

static lapfrac_problem *problem_of(const batch *b, const problem_line *line, size_t number)
{
    lapfrac_problem *problem = invocation_problem(b->call);
    const char *text = line->text;
    for (size_t i = 0; i < line->count; i++, text += strlen(text) + 1)
        lapfrac_add(problem, text);
    if (text[0] != '\0')
        lapfrac_set(problem, "caption", text);
    char digits[24];
    (void)snprintf(digits, sizeof digits, "%zu", number);
    lapfrac_set(problem, "number", digits);
    return problem;
}

static exit_status work_line(const batch *b, ticket_holder *holder, const problem_line *line,
                             size_t number, tally *own)
{
    static const char *const faults[] = {
        [LINE_TOO_LONG] = "the problem is past the limit of 16 MiB",
        [LINE_NOT_TEXT] = "this is not text\n  save the file as plain "
                          "text or CSV, in UTF-8",
        [LINE_NO_MEMORY] = "there is not enough memory"};
    if (line->fault != LINE_FINE) {
        report(b, holder, line->number, "", faults[line->fault]);
        return line->fault == LINE_NOT_TEXT ? STATUS_BAD_INPUT : STATUS_LIMIT;
    }
    if (b->call->timeout != NULL)
        output_deadline(b->call->timeout);
    lapfrac_problem *problem = problem_of(b, line, number);
    if (b->progress && holder->ticket == 0)
        lapfrac_watch(problem, progress_show, NULL);
    holder->at_start = true;
    const lapfrac_status status = lapfrac_render(problem, holder_write, holder);
    exit_status result = exit_status_of(status);
    if (status != LAPFRAC_OK && status != LAPFRAC_WRITE_FAILED) {
        holder_take_back(holder);
        report(b, holder, line->number, "", lapfrac_message(problem));
    }
    for (size_t i = 0; lapfrac_warning(problem, i) != NULL; i++)
        report(b, holder, line->number, "warning: ", lapfrac_warning(problem, i));
    lapfrac_verdict verdict = LAPFRAC_CORRECT;
    if (status == LAPFRAC_OK && strcmp(b->call->command, "check") == 0 &&
        lapfrac_check(problem, &verdict) == LAPFRAC_OK) {
        own->verdicts[verdict]++;
        result = verdict >= LAPFRAC_UNFINISHED ? STATUS_WRONG : STATUS_DONE;
    }
    lapfrac_free(problem);
    return result;
}

/* Batches start small, so that a few hard problems are shared out too. */
static size_t take_lines(batch *b, problem_line *lines, ticket_holder *holder, size_t *first)
{
    pthread_mutex_lock(&b->reading);
    const size_t wanted = b->interactive ? 1 : 1 + b->problems / 16;
    size_t count = 0;
    for (size_t bytes = 0;
         !b->stopped && count < wanted && count < MOST_LINES && bytes < MOST_BYTES;) {
        b->stopped = !problem_file_next(&b->file, &lines[count]);
        bytes += b->stopped ? 0 : lines[count++].length;
    }
    *first = b->problems + 1;
    b->problems += count;
    holder->ticket = b->tickets;
    b->tickets += count > 0;
    pthread_mutex_unlock(&b->reading);
    return count;
}

static void add_tally(tally *total, const tally *part)
{
    total->worst = part->worst > total->worst ? part->worst : total->worst;
    total->failed += part->failed;
    total->done += part->done;
    for (int k = 0; k < VERDICTS; k++)
        total->verdicts[k] += part->verdicts[k];
}

static void *work(void *data)
{
    batch *b = data;
    problem_line lines[MOST_LINES] = {{0}};
    ticket_holder holder = {.shared = &b->order};
    bool writing = true;
    for (size_t count = 0, first = 0;
         writing && (count = take_lines(b, lines, &holder, &first)) > 0;) {
        tally own = {0};
        for (size_t i = 0; i < count; i++) {
            const exit_status status = work_line(b, &holder, &lines[i], first + i, &own);
            add_tally(&own, &(tally){status, status > STATUS_WRONG, 1, {0}});
            if (lines[i].capacity > MOST_BYTES)
                problem_line_clear(&lines[i]);
        }
        if (b->call->timeout != NULL && b->alone)
            output_deadline(NULL);
        writing = holder_flush(&holder);
        add_tally(&b->total, &own);
        if (b->progress)
            progress_show("problems", b->total.done, 0);
        holder_pass(&holder);
    }
    for (size_t i = 0; i < MOST_LINES; i++)
        problem_line_clear(&lines[i]);
    holder_clear(&holder);
    lapfrac_free_caches();
    return NULL;
}

static void work_on_threads(batch *b)
{
    long jobs = b->call->jobs > 0 ? b->call->jobs : sysconf(_SC_NPROCESSORS_ONLN);
    jobs = b->interactive ? 1 : jobs > MOST_THREADS ? MOST_THREADS : jobs;
    b->alone = jobs <= 1;
    pthread_t threads[MOST_THREADS];
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    long started = 0;
    while (started + 1 < jobs && pthread_create(&threads[started], &attributes, work, b) == 0)
        started++;
    work(b);
    while (started > 0)
        pthread_join(threads[--started], NULL);
    pthread_attr_destroy(&attributes);
    output_deadline(NULL);
    progress_clear();
}

static void close_sheet(const batch *b, output *out)
{
    const tally *t = &b->total;
    char remark[256];
    const int length = snprintf(
        remark, sizeof remark, "%zu answer%s: %zu correct, %zu rounded, %zu unfinished, %zu wrong",
        t->done, t->done == 1 ? "" : "s", t->verdicts[LAPFRAC_CORRECT],
        t->verdicts[LAPFRAC_ROUNDED], t->verdicts[LAPFRAC_UNFINISHED], t->verdicts[LAPFRAC_WRONG]);
    (void)snprintf(remark + length, sizeof remark - (size_t)length,
                   t->failed > 0 ? ", %zu not judged." : ".", t->failed);
    lapfrac_problem *sheet = invocation_problem(b->call);
    lapfrac_close_sheet(sheet, strcmp(b->call->command, "check") == 0 ? remark : NULL, output_write,
                        out);
    if (lapfrac_warning(sheet, 0) != NULL)
        complain("%s", lapfrac_warning(sheet, 0));
    lapfrac_free(sheet);
}

static exit_status run_sheet(batch *b, output *out)
{
    lapfrac_problem *sheet = invocation_problem(b->call);
    const lapfrac_status status = lapfrac_open_sheet(sheet, NULL, output_write, out);
    if (status != LAPFRAC_OK && status != LAPFRAC_WRITE_FAILED)
        complain("%s", lapfrac_message(sheet));
    lapfrac_free(sheet);
    if (status != LAPFRAC_OK)
        return exit_status_of(status);
    pthread_mutex_init(&b->reading, NULL);
    turns_init(&b->order, out, strcmp(b->call->format, "csv") == 0);
    work_on_threads(b);
    turns_clear(&b->order);
    pthread_mutex_destroy(&b->reading);
    if (ferror(b->file.stream) || b->problems == 0) {
        complain(ferror(b->file.stream) ? "cannot read %s" : "%s holds no problem", b->name);
        b->total.done = b->total.failed;
        return STATUS_BAD_INPUT;
    }
    close_sheet(b, out);
    return b->total.worst;
}

exit_status batch_run(const invocation *call)
{
    const bool standard = strcmp(call->file, "-") == 0;
    batch b = {.call = call,
               .name = standard ? "standard input" : call->file,
               .interactive = standard && isatty(STDIN_FILENO),
               .file = {.stream = standard ? stdin : fopen(call->file, "rb")}};
    if (b.file.stream == NULL) {
        complain("cannot read %s: %s", call->file, strerror(errno));
        return STATUS_BAD_INPUT;
    }
    b.progress = !b.interactive && progress_start();
    output out;
    exit_status status = STATUS_BAD_INPUT;
    if (output_is(call->output, fileno(b.file.stream))) {
        complain("%s holds the problems, and would be lost\n  give -o another name", call->output);
    } else if (output_open(&out, call->output)) {
        status = run_sheet(&b, &out);
        if (!output_close(&out, b.total.done > b.total.failed) && status < STATUS_BAD_INPUT)
            status = STATUS_BAD_INPUT;
    }
    problem_file_clear(&b.file);
    if (!standard)
        (void)fclose(b.file.stream);
    return status;
}
