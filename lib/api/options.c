/* The options: which commands take each, and what its value may be. */
#include "api/api.h"
#include "base/limits.h"

#include <stdlib.h>
#include <string.h>

enum {
    NAMED = 1 << LF_IMPULSE | 1 << LF_STEP | 1 << LF_RAMP | 1 << LF_PARABOLA,
    RESPONSES = NAMED | 1 << LF_RESPONSE,
    CONTROL = 1 << LF_SPECS | 1 << LF_DESIGN,
    SYSTEMS = RESPONSES | CONTROL | 1 << LF_CHECK,
    FUNCTIONS = SYSTEMS | 1 << LF_INVERT | 1 << LF_APART,
    TIMED = RESPONSES | CONTROL | 1 << LF_INVERT | 1 << LF_ODE,
    DERIVED = TIMED | 1 << LF_APART | 1 << LF_CHECK,
    ALL = (1 << (LF_DESIGN + 1)) - 1
};

typedef enum { FLAG, TEXT, LIST, CHOICE, WHOLE, SECONDS, IDENTIFIER } value_kind;

typedef struct {
    const char *name;
    unsigned commands;
    value_kind kind;
    size_t offset;       /* in the problem */
    const char *choices; /* in the order of the enum, with ", " between */
    long least;
    long most;
} option;

#define AT(member) .offset = offsetof(lapfrac_problem, member)

static const option options[] = {
    {"answer", ALL, FLAG, AT(style.answer)},
    {"format", ALL, CHOICE, AT(style.format),
     "text, plain, latex, markdown, html, json, csv, c, svg"},
    {"unicode", ALL, FLAG, AT(style.unicode)},
    {"number", ALL, WHOLE, AT(style.number), .least = 1, .most = 1L << 30},
    {"width", ALL, WHOLE, AT(style.width), .least = 20, .most = 10000},
    {"colour", ALL, FLAG, AT(style.colour)},
    {"caption", ALL, TEXT, AT(style.caption)},
    {"origin", ALL, TEXT, AT(style.command)},
    {"fragment", ALL, FLAG, AT(style.fragment)},
    {"name", TIMED, IDENTIFIER, AT(style.c_name)},
    {"type", TIMED, CHOICE, AT(type), "float, double, long-double", .least = LF_TYPE_FLOAT},
    {"let", ALL, LIST, AT(request.lets)},
    {"assume", ALL, LIST, AT(request.assumptions)},
    {"feedback", FUNCTIONS, TEXT, AT(request.feedback)},
    {"amplitude", SYSTEMS, TEXT, AT(request.amplitude)},
    {"input", 1 << LF_RESPONSE | 1 << LF_CHECK | 1 << LF_APART, TEXT, AT(request.input)},
    {"zeta", FUNCTIONS, TEXT, AT(request.zeta)},
    {"wn", FUNCTIONS, TEXT, AT(request.wn)},
    {"tau", FUNCTIONS, TEXT, AT(request.tau)},
    {"gain", FUNCTIONS & ~(1U << LF_DESIGN), TEXT, AT(request.gain)},
    {"band", CONTROL, TEXT, AT(request.band)},
    {"overshoot", 1 << LF_DESIGN, TEXT, AT(request.overshoot)},
    {"peak-time", 1 << LF_DESIGN, TEXT, AT(request.peak_time)},
    {"settling-time", 1 << LF_DESIGN, TEXT, AT(request.settling_time)},
    {"rise-time", 1 << LF_DESIGN, TEXT, AT(request.rise_time)},
    {"over", 1 << LF_APART, CHOICE, AT(request.over), "reals, rationals, complex"},
    {"method", DERIVED, CHOICE, AT(manner.method), "auto, cover-up, equate, residue"},
    {"form", TIMED | 1 << LF_CHECK, CHOICE, AT(manner.form), "sincos, phase, complex"},
    {"decimal", ALL, FLAG, AT(manner.decimal)},
    {"digits", ALL, WHOLE, AT(manner.digits), .least = 1, .most = LF_MAX_DIGITS},
    {"hint", 1 << LF_CHECK, FLAG, AT(manner.hint)},
    {"at", TIMED, TEXT, AT(manner.at)},
    {"derivative", TIMED, WHOLE, AT(manner.derivative), .most = LF_MAX_DEGREE},
    {"plot", TIMED | 1 << LF_APART, FLAG, AT(manner.plot)},
    {"no-plot", ALL, FLAG, AT(no_plot)},
    {"sweep", TIMED, TEXT, AT(manner.sweep)},
    {"timeout", ALL, SECONDS, AT(milliseconds)},
};

static int choice_of(lf_ctx *cx, const option *o, const char *value)
{
    int index = (int)o->least;
    for (const char *at = o->choices; *at != '\0'; index++) {
        const size_t length = strcspn(at, ",");
        if (strlen(value) == length && strncmp(at, value, length) == 0)
            return index;
        at += length + (at[length] == ',' ? 2 : 0);
    }
    lf_fail(cx, LF_BAD_INPUT, "--%s cannot be \"%s\"\nchoose from: %s", o->name, value, o->choices);
}

static long whole_of(lf_ctx *cx, const option *o, const char *value)
{
    const long number = strtol(value, NULL, 10);
    if (value[0] == '\0' || value[strspn(value, "0123456789")] != '\0' || number < o->least)
        lf_fail(cx, LF_BAD_INPUT, "--%s takes a whole number from %ld to %ld, not \"%s\"", o->name,
                o->least, o->most, value);
    if (number > o->most)
        lf_fail(cx, LF_LIMIT, "--%s is past the limit of %ld", o->name, o->most);
    return number;
}

static unsigned long milliseconds_of(lf_ctx *cx, const char *value)
{
    unsigned long total = 0;
    const char *at = value;
    for (; *at >= '0' && *at <= '9' && at < value + 6; at++)
        total = 10 * total + 1000UL * (unsigned long)(*at - '0');
    at += *at == '.';
    for (unsigned long unit = 100; *at >= '0' && *at <= '9' && unit > 0; at++, unit /= 10)
        total += unit * (unsigned long)(*at - '0');
    if (*at != '\0' || total == 0)
        lf_fail(cx, LF_BAD_INPUT, "--timeout takes seconds from 0.001 to 999999, not \"%s\"",
                value);
    return total;
}

static void check_identifier(lf_ctx *cx, const char *value)
{
    static const char allowed[] = "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    if (value[strspn(value, allowed)] != '\0' || strchr("0123456789", value[0]) != NULL)
        lf_fail(cx, LF_BAD_INPUT,
                "--name must be a C identifier, not \"%s\"\nuse letters, digits and _", value);
}

static void store(lf_ctx *cx, void *place, const option *o, const char *value)
{
    if (o->kind == IDENTIFIER)
        check_identifier(cx, value);
    if (o->kind == FLAG) {
        *(bool *)place = true;
    } else if (o->kind == TEXT || o->kind == IDENTIFIER) {
        *(const char **)place = lf_strdup(cx, value);
    } else if (o->kind == LIST) {
        lf_texts *list = place;
        LF_APPEND(cx, const char *, list->items, list->count, lf_strdup(cx, value));
    } else if (o->kind == CHOICE) {
        memcpy(place, &(int){choice_of(cx, o, value)}, sizeof(int));
    } else if (o->kind == WHOLE) {
        memcpy(place, &(long){whole_of(cx, o, value)}, sizeof(long));
    } else {
        *(unsigned long *)place = milliseconds_of(cx, value);
    }
}

_Static_assert(sizeof(lf_format) == sizeof(int) && sizeof(size_t) == sizeof(long),
               "store writes enums as int, and sizes as long");

typedef struct {
    const char *name;
    const char *value;
} setting;

static void set(lf_ctx *cx, lapfrac_problem *problem, void *data)
{
    setting s = *(const setting *)data;
    const option *o = options;
    while (s.name[0] != o->name[0] || strcmp(o->name, s.name) != 0)
        if (++o == options + sizeof options / sizeof *options)
            lf_fail(cx, LF_BAD_INPUT, "there is no option --%s", s.name);
    const char *command = lf_api_command_of(problem)->name;
    if ((o->commands & 1U << problem->request.command) == 0)
        lf_fail(cx, LF_BAD_INPUT, "--%s does not go with %s\nsee: lapfrac %s --help", s.name,
                command, command);
    if (s.value == NULL && strcmp(s.name, "feedback") == 0)
        s.value = "1";
    if ((o->kind == FLAG) != (s.value == NULL))
        lf_fail(cx, LF_BAD_INPUT, o->kind == FLAG ? "--%s takes no value" : "--%s needs a value",
                s.name);
    store(cx, (char *)problem + o->offset, o, s.value);
    problem->evaluator = NULL;
    problem->results = NULL;
    if (o->offset - offsetof(lapfrac_problem, request) < sizeof problem->request)
        lf_api_forget(problem);
}

lapfrac_status lapfrac_set(lapfrac_problem *problem, const char *option_name, const char *value)
{
    return lf_api_state(problem, set, &(setting){option_name == NULL ? "" : option_name, value});
}
