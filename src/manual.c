#include "manual.h"

#include "lapfrac.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

static const struct {
    const char *name;
    const char *arguments;
    const char *job;
    const char *examples;
} commands[] = {
    {"impulse", "G", "the response c(t) to a unit impulse, R(s) = 1",
     "impulse '25/(s^2+6s+25)'\nimpulse 'K/(tau s+1)'"},
    {"step", "G", "the response to a unit step, R(s) = 1/s",
     "step '20/(s^2+6s+10)' --feedback\nstep --zeta 0.6 --wn 5 --at 0:0.1:2\n"
     "step 'wn^2/(s^2+2 zeta wn s+wn^2)' --assume '0<zeta<1' --form phase"},
    {"ramp", "G", "the response to a unit ramp, R(s) = 1/s^2", "ramp '6/(s+6)' --amplitude 8"},
    {"parabola", "G", "the response to a unit parabola, R(s) = 1/s^3", "parabola '1/(tau s+1)'"},
    {"response", "G --input R", "the response to any input, in t or in s",
     "response '1/(s^2+4)' --input 'sin(2t)'\nresponse '1/(s+1)' --input 'u(t)-u(t-2)' --plot"},
    {"invert", "F", "the inverse transform f(t)",
     "invert '768/(s^2+6s+25)^2'\ninvert '1/(s^3+s+1)' --at 0.5,1 --digits 50"},
    {"apart", "F", "partial fractions",
     "apart '(3s+1)/((s-1)(s-2))'\napart '1/(s+1)^5' --over complex --format csv"},
    {"transform", "f", "the transform F(s) of a function of t",
     "transform 't^2 e^(-3t) cos 2t'\ntransform 't u(t-2)'"},
    {"ode", "EQUATION [CONDITION]...", "a linear initial-value problem",
     "ode \"y''+2y'+5y = e^(-t) sin 2t\" 'y(0)=1' \"y'(0)=-1\""},
    {"check", "F ANSWER", "judge an answer in s or in t, and find the slip",
     "check '1/(s(s+1))' '1/s + 1/(s+1)'\ncheck '5/(s+5)' '1 - e^(-5t)' --input step\n"
     "check '1/(s(s+1))' --file answers.txt"},
    {"specs", "G", "poles, damping and step-response specifications",
     "specs '25/(s^2+6s+25)' --band 5%\nspecs --tau 0.2 -o specs.html"},
    {"design", "[G]", "zeta, wn and the unknowns of G from specifications",
     "design --overshoot 10% --settling-time 2\n"
     "design 'K/(T s^2+s)' --feedback --overshoot 25.4% --peak-time 3"},
};

static const option_entry options[] = {
    {"feedback", "[=H]", "1", "close the loop first: G/(1 + GH), H = 1 by default"},
    {"amplitude", "A", "1", "multiply the input by A"},
    {"input", "R", "step", "impulse, step, ramp, parabola, or a function of t or s"},
    {"zeta", "Z", "1", "the damping ratio of a standard second-order system"},
    {"wn", "W", "1", "its natural frequency"},
    {"tau", "T", "1", "the time constant of a standard first-order system"},
    {"gain", "K", "1", "the DC gain of a standard system"},
    {"let", "a=1,b=a", "a=1", "substitute before any other work"},
    {"assume", "COND", "a>1", "a condition such as '0<zeta<1' or 'a real'"},
    {"band", "2%", "2%", "the band of the settling time"},
    {"overshoot", "P%", "1%", "the wanted overshoot"},
    {"peak-time", "T", "1", "the wanted peak time"},
    {"settling-time", "T", "1", "the wanted settling time"},
    {"rise-time", "T", "1", "the wanted rise time"},
    {"over", "FIELD", "reals", "reals (default), rationals or complex"},
    {"method", "M", "auto", "auto, cover-up, equate or residue"},
    {"form", "F", "phase", "oscillations as sincos (default), phase or complex"},
    {"hint", "", NULL, "say where the fault is, without the value"},
    {"answer", "", NULL, "the result alone (also -q)"},
    {"decimal", "", NULL, "decimals in place of exact numbers"},
    {"digits", "N", "6", "significant digits: 6 for reading, 17 for programs"},
    {"at", "TIMES", "1", "values at 0.5,1/3,2 or at start:step:end"},
    {"derivative", "K", "1", "values of the K-th derivative"},
    {"type", "T", "float", "for --format c: float, double or long-double"},
    {"name", "PREFIX", "a", "for --format c: the prefix of the names"},
    {"plot", "[=FILE.svg]", NULL, "the response and the poles, here or in a file"},
    {"sweep", "a=1,2,3", "a=1", "plot a family of responses"},
    {"no-plot", "", NULL, "leave the plots out of html and latex"},
    {"format", "F", "text", "text, plain, latex, markdown, html, json, csv, c or svg"},
    {"fragment", "", NULL, "the body of a latex or html document alone"},
    {"output", "FILE", NULL, "write there, whole or not at all (also -o)"},
    {"file", "FILE", NULL, "one problem a line, arguments split by ; (- is stdin)"},
    {"jobs", "N", NULL, "threads for --file; by default, one a core"},
    {"timeout", "SECONDS", "1", "give up on a problem after this long"},
    {"help", "", NULL, "this help (also -h)"},
    {"version", "", NULL, "the version"},
};

enum {
    COMMANDS = sizeof commands / sizeof *commands,
    OPTIONS = sizeof options / sizeof *options,
    LONGEST_NAME = 24
};

const option_entry *manual_option(const char *name, size_t length)
{
    for (size_t i = 0; i < OPTIONS; i++)
        if (strncmp(options[i].name, name, length) == 0 && options[i].name[length] == '\0')
            return &options[i];
    return NULL;
}

bool manual_has_command(const char *name)
{
    for (size_t i = 0; i < COMMANDS; i++)
        if (strcmp(commands[i].name, name) == 0)
            return true;
    return false;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Edits, with a swap of neighbours as one. A name that starts the other is one edit away. */
static size_t distance(const char *typed, size_t m, const char *name)
{
    const size_t n = strlen(name);
    if (m >= 3 && strncmp(typed, name, least(m, n)) == 0 && n >= 3)
        return 1;
    if (m > LONGEST_NAME)
        return m;
    size_t d[LONGEST_NAME + 1][LONGEST_NAME + 1] = {{0}};
    for (size_t i = 0; i <= m; i++)
        for (size_t j = 0; j <= n; j++) {
            d[i][j] = i + j;
            if (i > 0 && j > 0)
                d[i][j] =
                    least(least(d[i - 1][j], d[i][j - 1]) + 1,
                          d[i - 1][j - 1] + (tolower((unsigned char)typed[i - 1]) != name[j - 1]));
            if (i > 1 && j > 1 && typed[i - 1] == name[j - 2] && typed[i - 2] == name[j - 1])
                d[i][j] = least(d[i][j], d[i - 2][j - 2] + 1);
        }
    return d[m][n];
}

const char *manual_command_like(const char *name)
{
    static const char *const synonyms[][2] = {{"laplace", "transform"}, {"ilaplace", "invert"},
                                              {"inverse", "invert"},    {"residue", "apart"},
                                              {"partfrac", "apart"},    {"stepinfo", "specs"}};
    for (size_t i = 0; i < sizeof synonyms / sizeof *synonyms; i++)
        if (strcmp(synonyms[i][0], name) == 0)
            return synonyms[i][1];
    for (size_t edits = 0; edits <= 2; edits++)
        for (size_t i = 0; i < COMMANDS; i++)
            if (distance(name, strlen(name), commands[i].name) == edits)
                return commands[i].name;
    return NULL;
}

const char *manual_option_like(const char *name, size_t length)
{
    for (size_t edits = 0; edits <= 2; edits++)
        for (size_t i = 0; i < OPTIONS; i++)
            if (distance(name, length, options[i].name) == edits)
                return options[i].name;
    return NULL;
}

/* The library knows which options go with a command; it is asked, so that help cannot differ. */
static bool takes(const char *command, const option_entry *option)
{
    const bool own = option->sample == NULL && option->value[0] != '\0' && option->value[0] != '[';
    if (own || strcmp(option->name, "help") == 0)
        return true;
    lapfrac_problem *problem = lapfrac_new(command);
    const bool taken = lapfrac_set(problem, option->name, option->sample) == LAPFRAC_OK;
    lapfrac_free(problem);
    return taken;
}

static void print_options(const char *command)
{
    puts("\nOptions:");
    for (size_t i = 0; i < OPTIONS; i++) {
        const option_entry *o = &options[i];
        if (command != NULL && !takes(command, o))
            continue;
        const int width = printf("  --%s%s%s", o->name, o->value[0] == '[' ? "" : " ", o->value);
        printf("%*s%s\n", width < 22 ? 22 - width : 1, "", o->meaning);
    }
}

static void print_examples(const char *lines, bool all)
{
    do {
        const int length = (int)strcspn(lines, "\n");
        printf("  lapfrac %.*s\n", length, lines);
        lines += length + (lines[length] == '\n');
    } while (all && *lines != '\0');
}

void manual_print(const char *command)
{
    for (size_t i = 0; command != NULL && i < COMMANDS; i++)
        if (strcmp(commands[i].name, command) == 0) {
            printf("Usage: lapfrac %s %s [OPTION]...\n%c%s.\n\nExamples:\n", command,
                   commands[i].arguments, toupper((unsigned char)commands[i].job[0]),
                   commands[i].job + 1);
            print_examples(commands[i].examples, true);
            print_options(command);
            return;
        }
    puts("Usage: lapfrac COMMAND ARGUMENT... [OPTION]...\n"
         "Laplace transforms and partial fractions, step by step, with every digit right.\n\n"
         "Commands:");
    for (size_t i = 0; i < COMMANDS; i++)
        printf("  %-11s%s\n", commands[i].name, commands[i].job);
    puts("\nExamples:");
    for (size_t i = 1; i < COMMANDS; i += i == 1 ? 3 : 1)
        print_examples(commands[i].examples, false);
    print_options(NULL);
    puts("\nExit status: 0 done; 1 check found the answer wrong or unfinished; 2 bad input,\n"
         "usage or I/O; 3 past a limit. Each command has its own help: lapfrac step --help");
}
