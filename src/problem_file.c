#include "problem_file.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_BYTES = 1 << 24 };

static void put_byte(problem_line *line, unsigned byte)
{
    if (line->length + 1 >= line->capacity && line->fault == LINE_FINE) {
        const size_t capacity = 2 * line->capacity + 128;
        char *text = realloc(line->text, capacity);
        line->fault = text == NULL ? LINE_NO_MEMORY : LINE_FINE;
        line->text = text == NULL ? line->text : text;
        line->capacity = text == NULL ? line->capacity : capacity;
    }
    if (line->length > MOST_BYTES)
        line->fault = LINE_TOO_LONG;
    if (line->fault != LINE_FINE)
        return;
    line->text[line->length++] = (char)byte;
    line->text[line->length] = '\0';
}

static void put_character(problem_line *line, uint32_t c)
{
    const int more = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    put_byte(line, more == 0 ? c : (0xFF80U >> more & 0xFF) | c >> 6 * more);
    for (int k = more - 1; k >= 0; k--)
        put_byte(line, 0x80 | (c >> 6 * k & 0x3F));
}

/* Without a byte-order mark, a zero byte beside the first character shows UTF-16. */
static void detect_encoding(problem_file *file)
{
    const unsigned char *b = file->ahead;
    const size_t count = file->ahead_count = fread(file->ahead, 1, 4, file->stream);
    file->unit = 1;
    if (count == 4 && (memcmp(b, "\xFF\xFE\0\0", 4) == 0 || memcmp(b, "\0\0\xFE\xFF", 4) == 0))
        file->ahead_used = (size_t)(file->unit = 4);
    else if (count >= 2 && (memcmp(b, "\xFF\xFE", 2) == 0 || memcmp(b, "\xFE\xFF", 2) == 0))
        file->ahead_used = (size_t)(file->unit = 2);
    else if (count == 4 && ((b[0] == 0 || b[2] == 0) != (b[1] == 0 || b[3] == 0)))
        file->unit = 2;
    file->big = file->ahead_used > 0 ? b[0] != 0xFF : count == 4 && (b[0] == 0 || b[2] == 0);
}

static int64_t next_unit(problem_file *file)
{
    int64_t value = 0;
    for (int k = 0; k < file->unit; k++) {
        const int byte = file->ahead_used < file->ahead_count ? file->ahead[file->ahead_used++]
                                                              : getc_unlocked(file->stream);
        if (byte == EOF)
            return k == 0 ? -1 : 0;
        value = file->big ? value << 8 | byte : value | (int64_t)byte << 8 * k;
    }
    return value;
}

static bool read_raw_line(problem_file *file)
{
    problem_line *raw = &file->raw;
    raw->length = 0;
    raw->fault = LINE_FINE;
    int64_t c = next_unit(file);
    if (c == '\n' && file->after_return)
        c = next_unit(file);
    if (c < 0)
        return false;
    for (int64_t high = 0; c >= 0 && c != '\n' && c != '\r'; c = next_unit(file)) {
        if (file->unit == 2 && high == 0 && c >= 0xD800 && c < 0xDC00) {
            high = c;
            continue;
        }
        if (c == 0 || c > 0x10FFFF || (high != 0) != (c >= 0xDC00 && c < 0xE000))
            raw->fault = LINE_NOT_TEXT;
        else if (file->unit > 1)
            put_character(
                raw, (uint32_t)(high == 0 ? c : 0x10000 + ((high - 0xD800) << 10) + c - 0xDC00));
        else if (c != 0x1A) /* the end-of-file mark of DOS */
            put_byte(raw, (unsigned)c);
        high = 0;
    }
    file->after_return = c == '\r';
    file->line++;
    return true;
}

static bool is_utf8(const problem_line *line)
{
    const unsigned char *b = (const unsigned char *)line->text;
    for (size_t i = 0; i < line->length; i++) {
        if (b[i] < 0x80)
            continue;
        if (b[i] < 0xC2 || b[i] > 0xF4)
            return false;
        for (int more = b[i] < 0xE0 ? 1 : b[i] < 0xF0 ? 2 : 3; more > 0; more--)
            if ((b[++i] & 0xC0) != 0x80)
                return false;
    }
    return true;
}

/* Converts raw by way of spare, whose text it takes. */
static void from_windows_1252(problem_line *raw, problem_line *spare)
{
    static const uint16_t high[32] = {
        0x20AC, 0xFFFD, 0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021, 0x2C6,  0x2030, 0x160,
        0x2039, 0x152,  0xFFFD, 0x17D,  0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0xFFFD, 0x17E,  0x178};
    spare->length = 0;
    spare->fault = LINE_FINE;
    for (size_t i = 0; i < raw->length; i++) {
        const unsigned char byte = (unsigned char)raw->text[i];
        put_character(spare, byte >= 0x80 && byte < 0xA0 ? high[byte - 0x80] : byte);
    }
    const problem_line old = *raw;
    *raw = *spare;
    *spare = old;
}

/* The bytes of a space, a no-break or zero-width one, or a byte-order mark. */
static size_t blank_length(const char *text)
{
    if (*text == ' ' || *text == '\f' || *text == '\v')
        return 1;
    if (strncmp(text, "\xC2\xA0", 2) == 0)
        return 2;
    return strncmp(text, "\xEF\xBB\xBF", 3) == 0 || strncmp(text, "\xE2\x80\x8B", 3) == 0 ? 3 : 0;
}

static char *skip_blanks(char *text)
{
    for (size_t length; (length = blank_length(text)) > 0;)
        text += length;
    return text;
}

/* Takes a spreadsheet's quotes off the cells, in place, and puts ; between them. */
static void unquote(char *text)
{
    char *to = text;
    for (char *at = text; *at != '\0';) {
        at = skip_blanks(at);
        if (*at == '"' && strchr(at + 1, '"') != NULL) {
            for (at++; *at != '\0' && (*at != '"' || *++at == '"');)
                *to++ = *at++;
            at = skip_blanks(at);
            if (*at == ',')
                *at = ';';
        }
        for (bool comment = false; *at != '\0' && (comment || (*at != ';' && *at != '\t' &&
                                                               (*at != ',' || at[1] != '"')));) {
            comment = comment || *at == '#';
            *to++ = *at++;
        }
        if (*at != '\0') {
            *to++ = (char)(*at == ',' ? ';' : *at);
            at++;
        }
    }
    *to = '\0';
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* A comma separates too, where it is neither decimal nor part of a list or of [num],[den]. */
static char *end_of_cell(char *at)
{
    int lists = 0;
    int brackets = 0;
    for (char before = ' '; *at != '\0' && *at != '#'; before = *at++) {
        lists += (*at == '[') - (*at == ']');
        brackets += (*at == '(' || *at == '{') - (*at == ')' || *at == '}');
        const bool comma = *at == ',' && brackets <= 0 && !(is_digit(before) && is_digit(at[1])) &&
                           at[1 + strspn(at + 1, " ")] != '[';
        if ((*at == ';' || *at == '\t' || comma) && lists <= 0 && before != '\\')
            break;
    }
    return at;
}

static void split(problem_line *line, char *text)
{
    char *at = text;
    while (*at != '\0' && *at != '#') {
        char *start = at = skip_blanks(at);
        at = end_of_cell(at);
        const char *end = at;
        while (end > start && (end[-1] == ' ' || end[-1] == ','))
            end--;
        for (const char *c = start; c < end; c++)
            put_byte(line, (unsigned char)*c);
        if (end > start)
            put_byte(line, 0);
        line->count += end > start;
        at += *at != '\0' && *at != '#';
    }
    for (at = skip_blanks(at + (*at == '#')); *at != '\0'; at++)
        put_byte(line, (unsigned char)*at);
    put_byte(line, 0);
}

bool problem_file_next(problem_file *file, problem_line *line)
{
    if (file->unit == 0)
        detect_encoding(file);
    while (read_raw_line(file)) {
        problem_line *raw = &file->raw;
        if (raw->fault == LINE_FINE && !is_utf8(raw))
            from_windows_1252(raw, line);
        line->number = file->line;
        line->fault = raw->fault;
        line->count = 0;
        line->length = 0;
        if (raw->fault == LINE_FINE && raw->length > 0 &&
            (file->line > 1 || strncmp(skip_blanks(raw->text), "sep=", 4) != 0)) {
            if (strchr(raw->text, '"') != NULL)
                unquote(raw->text);
            split(line, raw->text);
        }
        if (line->count > 0 || line->fault != LINE_FINE)
            return true;
    }
    return false;
}

void problem_line_clear(problem_line *line)
{
    free(line->text);
    *line = (problem_line){0};
}

void problem_file_clear(problem_file *file)
{
    problem_line_clear(&file->raw);
}
