#include "terminal.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

enum { QUIET_MILLISECONDS = 1000, REDRAW_MILLISECONDS = 200 };

static const char *variable(const char *name)
{
    const char *value = getenv(name);
    return value == NULL || value[0] == '\0' ? NULL : value;
}

/* The name of the locale is enough, and is right even where that locale is not installed. */
bool terminal_is_unicode(void)
{
    const char *locale = variable("LC_ALL");
    locale = locale == NULL ? variable("LC_CTYPE") : locale;
    locale = locale == NULL ? variable("LANG") : locale;
    const char *dot = locale == NULL ? NULL : strchr(locale, '.');
    const char *code = dot == NULL ? locale : dot + 1;
    return code != NULL &&
           (strncasecmp(code, "UTF-8", 5) == 0 || strncasecmp(code, "UTF8", 4) == 0);
}

static bool is_capable(int descriptor)
{
    const char *kind = variable("TERM");
    return isatty(descriptor) && kind != NULL && strcmp(kind, "dumb") != 0;
}

bool terminal_has_colour(void)
{
    return is_capable(STDOUT_FILENO) && variable("NO_COLOR") == NULL;
}

bool terminal_width(char *text, size_t size)
{
    struct winsize window = {0};
    const char *columns = variable("COLUMNS");
    long width = columns == NULL ? 0 : strtol(columns, NULL, 10);
    if (width <= 0 && ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0)
        width = window.ws_col;
    (void)snprintf(text, size, "%ld", width < 20 ? 20 : width > 10000 ? 10000 : width);
    return width > 0;
}

static long long started;
static long long due;
static bool showing;

static long long now(void)
{
    struct timespec time;
    (void)clock_gettime(CLOCK_MONOTONIC, &time);
    return (long long)time.tv_sec * 1000 + time.tv_nsec / 1000000;
}

bool progress_start(void)
{
    started = now();
    due = started + QUIET_MILLISECONDS;
    return isatty(STDERR_FILENO);
}

int progress_show(void *unit, size_t done, size_t total)
{
    const long long time = now();
    if (time < due)
        return 0;
    due = time + REDRAW_MILLISECONDS;
    showing = true;
    if (total > 0)
        (void)fprintf(stderr, "\rlapfrac: %zu of %zu (%zu%%)  ", done, total, 100 * done / total);
    else if (unit != NULL)
        (void)fprintf(stderr, "\rlapfrac: %zu %s  ", done, (const char *)unit);
    else
        (void)fprintf(stderr, "\rlapfrac: working, %lld s  ", (time - started) / 1000);
    return 0;
}

void progress_clear(void)
{
    if (showing)
        (void)fprintf(stderr, "\r%50s\r", "");
    showing = false;
}
