/* The whole path from text to output. An input is a command, then a line for each argument and for
 * each "--option" or "--option=value". */
#include "lapfrac.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static int discard(void *total, const char *bytes, size_t length)
{
    (void)bytes;
    *(size_t *)total += length;
    return *(size_t *)total > 1 << 20;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = calloc(size + 1, 1);
    if (text == NULL)
        return 0;
    memcpy(text, data, size);
    char *rest = NULL;
    lapfrac_problem *problem = lapfrac_new(strtok_r(text, "\n", &rest));
    for (char *line; (line = strtok_r(NULL, "\n", &rest)) != NULL;) {
        char *value = strncmp(line, "--", 2) == 0 ? strchr(line, '=') : NULL;
        if (value != NULL)
            *value++ = '\0';
        if (strncmp(line, "--", 2) == 0)
            lapfrac_set(problem, line + 2, value);
        else
            lapfrac_add(problem, line);
    }
    lapfrac_set(problem, "timeout", "0.2");
    size_t total = 0;
    if (lapfrac_render(problem, discard, &total) != LAPFRAC_OK &&
        lapfrac_message(problem)[0] == '\0')
        abort();
    lapfrac_free(problem);
    free(text);
    return 0;
}
