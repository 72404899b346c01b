#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier): for realpath and setitimer */
#include "output.h"

#include "invocation.h"
#include "terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

/* The files that a signal must remove: those of the plot and of the result. */
enum { MOST_OPEN = 2 };
static char *volatile unfinished[MOST_OPEN];

static void end_by_signal(int number)
{
    static const char late[] =
        "lapfrac: the time limit ran out\n  allow more time with --timeout\n";
    static const char stopped[] =
        "lapfrac: the arithmetic library gave up, most likely at the limit of memory\n";
    for (int k = 0; k < MOST_OPEN; k++)
        if (unfinished[k] != NULL)
            (void)unlink(unfinished[k]);
    if (number == SIGALRM || number == SIGABRT) {
        const char *message = number == SIGALRM ? late : stopped;
        _exit(write(STDERR_FILENO, message, strlen(message)) < 0 ? STATUS_BAD_INPUT : STATUS_LIMIT);
    }
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

void output_guard(void)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGALRM, SIGABRT};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        struct sigaction action = {0};
        if (sigaction(numbers[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN) {
            action.sa_handler = end_by_signal;
            (void)sigaction(numbers[i], &action, NULL);
        }
    }
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
}

void output_deadline(const char *seconds)
{
    enum { GRACE_MILLISECONDS = 500 };
    const long long wait =
        seconds == NULL ? 0 : (long long)(1000 * strtod(seconds, NULL)) + GRACE_MILLISECONDS;
    const struct itimerval timer = {
        .it_value = {(time_t)(wait / 1000), (suseconds_t)(wait % 1000 * 1000)}};
    (void)setitimer(ITIMER_REAL, &timer, NULL);
}

static bool open_beside(output *out, const struct stat *old)
{
    out->target = old == NULL ? strdup(out->name) : realpath(out->name, NULL);
    if (out->target == NULL || (old != NULL && access(out->target, W_OK) != 0))
        return false;
    const char *slash = strrchr(out->target, '/');
    const int folder = slash == NULL ? 0 : (int)(slash - out->target) + 1;
    const size_t size = (size_t)folder + sizeof ".lapfrac-XXXXXX";
    if ((out->temporary = malloc(size)) == NULL)
        return false;
    (void)snprintf(out->temporary, size, "%.*s.lapfrac-XXXXXX", folder, out->target);
    unfinished[unfinished[0] != NULL] = out->temporary;
    if ((out->descriptor = mkstemp(out->temporary)) < 0)
        return false;
    const mode_t mask = umask(0);
    (void)umask(mask);
    (void)fchmod(out->descriptor, old == NULL ? 0666 & ~mask : old->st_mode & 0777);
    return true;
}

static void release(output *out)
{
    for (int k = 0; k < MOST_OPEN; k++)
        if (unfinished[k] == out->temporary)
            unfinished[k] = NULL;
    free(out->temporary);
    free(out->target);
}

bool output_open(output *out, const char *name)
{
    *out = (output){.name = name, .descriptor = STDOUT_FILENO};
    if (name == NULL || strcmp(name, "/dev/stdout") == 0) {
        out->name = NULL;
        return true;
    }
    struct stat old;
    const bool exists = stat(name, &old) == 0;
    if (exists && !S_ISREG(old.st_mode) ? (out->descriptor = open(name, O_WRONLY)) >= 0
                                        : open_beside(out, exists ? &old : NULL))
        return true;
    complain("cannot write %s: %s", name, strerror(errno));
    release(out);
    return false;
}

int output_write(void *data, const char *bytes, size_t length)
{
    output *out = data;
    if (out->name == NULL && length > 0 && isatty(STDOUT_FILENO))
        progress_clear();
    while (length > 0 && out->error == 0) {
        const ssize_t written = write(out->descriptor, bytes, length);
        if (written < 0 && errno != EINTR)
            out->error = errno;
        bytes += written < 0 ? 0 : written;
        length -= written < 0 ? 0 : (size_t)written;
    }
    return out->error;
}

void output_take_back(output *out, size_t length)
{
    if (out->temporary == NULL) {
        output_write(out, "\n", 1);
        return;
    }
    const off_t end = out->error != 0 ? 0 : lseek(out->descriptor, -(off_t)length, SEEK_CUR);
    if (end < 0 || ftruncate(out->descriptor, end) != 0)
        out->error = errno;
}

bool output_is(const char *name, int descriptor)
{
    struct stat named;
    struct stat open;
    return name != NULL && stat(name, &named) == 0 && fstat(descriptor, &open) == 0 &&
           S_ISREG(named.st_mode) && named.st_dev == open.st_dev && named.st_ino == open.st_ino;
}

bool output_close(output *out, bool keep)
{
    if (out->temporary != NULL && keep && out->error == 0 && fsync(out->descriptor) != 0 &&
        errno != EINVAL)
        out->error = errno;
    if (out->name != NULL && close(out->descriptor) != 0 && out->error == 0)
        out->error = errno;
    if (out->temporary != NULL && keep && out->error == 0 &&
        rename(out->temporary, out->target) != 0)
        out->error = errno;
    if (out->temporary != NULL && (!keep || out->error != 0))
        (void)unlink(out->temporary);
    release(out);
    /* A reader that has had enough, as head has, needs no message. */
    if (out->error != 0 && out->error != EPIPE)
        complain("cannot write %s: %s", out->name == NULL ? "the output" : out->name,
                 strerror(out->error));
    return out->error == 0;
}
