/* The reader of problem files. Each line must hold as many texts as it says, and its comment. */
#include "../../src/problem_file.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    problem_file file = {.stream = size == 0 ? NULL : fmemopen((void *)data, size, "rb")};
    problem_line line = {0};
    if (file.stream == NULL)
        return 0;
    while (problem_file_next(&file, &line)) {
        size_t ends = 0;
        for (size_t i = 0; i < line.length; i++)
            ends += line.text[i] == '\0';
        if (line.fault == LINE_FINE && ends != line.count + 1)
            abort();
    }
    problem_line_clear(&line);
    problem_file_clear(&file);
    (void)fclose(file.stream);
    return 0;
}
