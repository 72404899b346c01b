/* Characters to tokens: numbers, signs and brackets. */
#include "base/limits.h"
#include "base/phrase.h"
#include "expr/token.h"

#include <ctype.h>
#include <string.h>

enum { INVISIBLE = 0x200B, NOT_UTF8 = 0xFFFD };

/* For each open bracket, whether its commas separate; elsewhere they may be decimal. */
typedef struct {
    int depth;
    bool separates[LF_MAX_NESTING + 1];
} brackets;

void lf_lex_fail(const lf_lexer *lexer, size_t start, size_t end, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const lf_phrase *message = lf_vsay(lexer->cx, format, arguments);
    va_end(arguments);
    lf_fail_at(lexer->cx, LF_BAD_INPUT, (lf_span){lexer->text.source, start, end}, "%p", message);
}

static uint32_t decode(const lf_lexer *lexer, size_t at, size_t *length)
{
    const unsigned char *bytes = (const unsigned char *)lexer->text.source + at;
    *length = at < lexer->text.end;
    if (*length == 0 || bytes[0] < 0x80)
        return *length == 0 ? 0 : bytes[0];
    const size_t count = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;
    uint32_t c = bytes[0] & (0x7FU >> count);
    for (size_t k = 1; k < count; k++) {
        if (bytes[0] < 0xC2 || at + k >= lexer->text.end || (bytes[k] & 0xC0) != 0x80)
            return NOT_UTF8;
        c = c << 6 | (bytes[k] & 0x3F);
    }
    *length = count;
    return c < 0x80 ? NOT_UTF8 : lf_fold_character(c);
}

uint32_t lf_peek_character(const lf_lexer *lexer, size_t at, size_t *length)
{
    size_t skipped = 0;
    uint32_t c = decode(lexer, at, length);
    while (c == INVISIBLE) {
        skipped += *length;
        c = decode(lexer, at + skipped, length);
    }
    *length += skipped;
    return c;
}

size_t lf_skip_space(const lf_lexer *lexer, size_t at)
{
    for (size_t length = 0;; at += length) {
        const uint32_t c = lf_peek_character(lexer, at, &length);
        if (c != ' ' && c != '$' && c != '~' && (c < '\t' || c > '\r'))
            return at;
    }
}

void lf_emit(lf_lexer *lexer, lf_token token)
{
    token.spaced = lexer->spaced;
    lexer->spaced = false;
    LF_APPEND(lexer->cx, lf_token, lexer->tokens, lexer->count, token);
}

static void emit(lf_lexer *lexer, lf_token_kind kind, int code, size_t length)
{
    lf_emit(lexer, (lf_token){kind, code, false, NULL, (uint32_t)lexer->at,
                              (uint32_t)(lexer->at + length)});
    lexer->at += length;
}

static uint32_t peek(const lf_lexer *lexer, size_t at)
{
    size_t length = 0;
    return lf_peek_character(lexer, at, &length);
}

static bool is_digit(uint32_t c)
{
    return c >= '0' && c <= '9';
}

static size_t skip_digits(const lf_lexer *lexer, size_t at, size_t *count)
{
    *count = 0;
    for (size_t length = 0; is_digit(lf_peek_character(lexer, at, &length)); at += length)
        ++*count;
    return at;
}

static bool starts(const lf_lexer *lexer, size_t at, const char *word)
{
    const size_t length = strlen(word);
    return at + length <= lexer->text.end && memcmp(lexer->text.source + at, word, length) == 0;
}

/* Past the decimal mark and its digits, if there is one. */
static size_t skip_fraction(const lf_lexer *lexer, size_t at, size_t whole, bool commas)
{
    size_t count = 0;
    if (starts(lexer, at, "{,}") && is_digit(peek(lexer, at + 3)))
        return skip_digits(lexer, at + 3, &count);
    if (starts(lexer, at, ".") && !starts(lexer, at, ".."))
        return skip_digits(lexer, at + 1, &count);
    if (!commas || !starts(lexer, at, ",") || !is_digit(peek(lexer, at + 1)))
        return at;
    const size_t end = skip_digits(lexer, at + 1, &count);
    if (count == 3 && whole <= 3 && peek(lexer, lexer->at) != '0') {
        const char *before = lf_strndup(lexer->cx, lexer->text.source + lexer->at, at - lexer->at);
        const char *after = lf_strndup(lexer->cx, lexer->text.source + at + 1, end - at - 1);
        lf_lex_fail(lexer, lexer->at, end,
                    "%s,%s is ambiguous: it may mean %s%s or %s.%s\nwrite the one that you mean",
                    before, after, before, after, before, after);
    }
    return end;
}

static size_t skip_exponent(const lf_lexer *lexer, size_t at)
{
    size_t length = 0;
    if (!starts(lexer, at, "e") && !starts(lexer, at, "E"))
        return at;
    const uint32_t sign = lf_peek_character(lexer, at + 1, &length);
    size_t count = 0;
    const size_t end =
        skip_digits(lexer, at + 1 + (sign == '+' || sign == '-' ? length : 0), &count);
    return count == 0 ? at : end;
}

static void lex_number(lf_lexer *lexer, bool commas)
{
    size_t whole = 0;
    const size_t start = lexer->at;
    const size_t point = skip_digits(lexer, start, &whole);
    if ((starts(lexer, start, "0x") || starts(lexer, start, "0X")) && start + 2 < lexer->text.end &&
        isxdigit((unsigned char)lexer->text.source[start + 2]))
        lf_lex_fail(
            lexer, start, start + 3,
            "hexadecimal numbers are not read\nwrite a decimal, or a fraction such as 3/2^10");
    const size_t end = skip_exponent(lexer, skip_fraction(lexer, point, whole, commas));
    char *text = LF_NEW(lexer->cx, char, end - start + 2);
    char *next = text;
    if (whole == 0)
        *next++ = '0';
    for (size_t at = start, length = 0; at < end; at += length) {
        const char c = (char)lf_peek_character(lexer, at, &length);
        if ((c == '.' || c == ',') && is_digit(peek(lexer, at + length + starts(lexer, at, ",}"))))
            *next++ = '.';
        else if (c == 'E')
            *next++ = 'e';
        else if (strchr(".,{}+", c) == NULL)
            *next++ = c;
    }
    lf_emit(lexer, (lf_token){LF_TOKEN_NUMBER, 0, false, text, (uint32_t)start, (uint32_t)end});
    lexer->at = end;
}

/* A raised run is an exponent in braces. */
static void lex_raised(lf_lexer *lexer)
{
    emit(lexer, LF_TOKEN_SIGN, '^', 0);
    emit(lexer, LF_TOKEN_OPEN, '}', 0);
    size_t length = 0;
    for (char c; (c = lf_raised(lf_peek_character(lexer, lexer->at, &length))) != '\0';) {
        lf_token *last = &lexer->tokens[lexer->count - 1];
        const char *text = lf_strndup(lexer->cx, &c, 1);
        if (is_digit((uint32_t)c) && last->kind == LF_TOKEN_NUMBER && strlen(last->text) < 99) {
            last->text = lf_printf(lexer->cx, "%s%s", last->text, text);
            lexer->at += length;
            last->end = (uint32_t)lexer->at;
        } else if (c == '(' || c == ')') {
            emit(lexer, c == '(' ? LF_TOKEN_OPEN : LF_TOKEN_CLOSE, ')', length);
        } else if (strchr("+-/", c) != NULL) {
            emit(lexer, LF_TOKEN_SIGN, c, length);
        } else {
            emit(lexer, is_digit((uint32_t)c) ? LF_TOKEN_NUMBER : LF_TOKEN_NAME, 0, length);
            lexer->tokens[lexer->count - 1].text = text;
        }
    }
    emit(lexer, LF_TOKEN_CLOSE, '}', 0);
}

/* One of the three of Latin-1. After a number it could add to it or multiply it. */
static void lex_vulgar_fraction(lf_lexer *lexer, uint32_t c, size_t length)
{
    static const char *const parts[][2] = {{"1", "4"}, {"1", "2"}, {"3", "4"}};
    if (lexer->count > 0 && lexer->tokens[lexer->count - 1].kind == LF_TOKEN_NUMBER)
        lf_lex_fail(lexer, lexer->at, lexer->at + length,
                    "a fraction after a number is ambiguous\nput + or * between them");
    emit(lexer, LF_TOKEN_FRACTION, 0, 0);
    for (int k = 0; k < 2; k++) {
        emit(lexer, LF_TOKEN_NUMBER, 0, k == 0 ? 0 : length);
        lexer->tokens[lexer->count - 1].text = parts[c - 0xBC][k];
    }
}

static bool opens_list(const lf_lexer *lexer, const brackets *open, uint32_t c)
{
    const lf_token *last = lexer->count == 0 ? NULL : &lexer->tokens[lexer->count - 1];
    if (last != NULL && last->kind == LF_TOKEN_FUNCTION)
        return last->code >= LF_HELPER_TF || last->code == LF_FN_ATAN2 ||
               last->code == LF_FN_PADE || last->code == LF_FN_IMPULSE;
    /* A tuple within a list, as in Piecewise((1,t<2),(0,2<=t)). */
    if (c == '(' && open->depth > 0 && open->separates[open->depth] && last != NULL)
        return last->kind == LF_TOKEN_OPEN || (last->kind == LF_TOKEN_SIGN && last->code == ',');
    if (c != '[' || open->separates[open->depth])
        return c == '[';
    /* [num],[den] */
    const char *text = lexer->text.source;
    const char *close =
        last != NULL ? NULL : memchr(text + lexer->at, ']', lexer->text.end - lexer->at);
    return close != NULL && peek(lexer, lf_skip_space(lexer, (size_t)(close - text) + 1)) == ',';
}

static void lex_bracket(lf_lexer *lexer, brackets *open, uint32_t c, size_t length)
{
    if (strchr(")]}", (int)c) != NULL) {
        if (open->depth == 1 && open->separates[1] && lexer->tokens->kind == LF_TOKEN_OPEN)
            open->separates[0] = true;
        open->depth -= open->depth > 0;
        emit(lexer, LF_TOKEN_CLOSE, (int)c, length);
        return;
    }
    if (open->depth == LF_MAX_NESTING)
        lf_fail_at(lexer->cx, LF_LIMIT, (lf_span){lexer->text.source, lexer->at, lexer->at + 1},
                   "brackets nest deeper than the limit of %d", LF_MAX_NESTING);
    open->separates[open->depth + 1] = opens_list(lexer, open, c);
    open->depth++;
    emit(lexer, LF_TOKEN_OPEN, c == '(' ? ')' : (int)c + 2, length);
}

static bool lex_operator(lf_lexer *lexer, uint32_t c, size_t length)
{
    static const struct {
        const char *text;
        lf_token_kind kind;
        int code;
    } operators[] = {
        {"**", LF_TOKEN_SIGN, '^'},
        {".*", LF_TOKEN_SIGN, '*'},
        {"./", LF_TOKEN_SIGN, '/'},
        {".^", LF_TOKEN_SIGN, '^'},
        {"&&", LF_TOKEN_SIGN, '&'},
        {"<=", LF_TOKEN_RELATION, LF_REL_LESS_EQUAL},
        {">=", LF_TOKEN_RELATION, LF_REL_GREATER_EQUAL},
        {"!=", LF_TOKEN_RELATION, LF_REL_UNEQUAL},
        {"<>", LF_TOKEN_RELATION, LF_REL_UNEQUAL},
        {"==", LF_TOKEN_RELATION, LF_REL_EQUAL},
        {"=>", LF_TOKEN_RELATION, LF_REL_IMPLIES},
        {"->", LF_TOKEN_RELATION, LF_REL_MAPS_TO},
        {"≤", LF_TOKEN_RELATION, LF_REL_LESS_EQUAL},
        {"≥", LF_TOKEN_RELATION, LF_REL_GREATER_EQUAL},
        {"≠", LF_TOKEN_RELATION, LF_REL_UNEQUAL},
        {"≈", LF_TOKEN_RELATION, LF_REL_APPROX},
        {"√", LF_TOKEN_FUNCTION, LF_FN_SQRT},
        {"°", LF_TOKEN_SIGN, LF_DEGREE_SIGN},
        {"^\\circ", LF_TOKEN_SIGN, LF_DEGREE_SIGN},
        {"^{\\circ}", LF_TOKEN_SIGN, LF_DEGREE_SIGN},
    };
    for (size_t i = 0; i < sizeof operators / sizeof *operators; i++)
        if (lexer->text.source[lexer->at] == operators[i].text[0] &&
            starts(lexer, lexer->at, operators[i].text)) {
            emit(lexer, operators[i].kind, operators[i].code, strlen(operators[i].text));
            return true;
        }
    if (c == '=' || c == '<' || c == '>') {
        const int order = c == '<' ? LF_REL_LESS : LF_REL_GREATER;
        emit(lexer, LF_TOKEN_RELATION, c == '=' ? LF_REL_EQUAL : order, length);
    } else if (c == '"' || c == 0x2034) {
        for (int k = c == '"' ? 1 : 0; k < 3; k++)
            emit(lexer, LF_TOKEN_SIGN, '\'', k == 2 ? length : 0);
    } else if (c < 0x80 && strchr("+-*/^,;'%!&|", (int)c) != NULL) {
        emit(lexer, LF_TOKEN_SIGN, (int)c, length);
    } else {
        return false;
    }
    return true;
}

/* Newton's dots, on the letters that Unicode has them for. */
static bool lex_dotted(lf_lexer *lexer, uint32_t c, size_t length)
{
    static const struct {
        uint32_t character;
        int order;
        const char *name;
    } letters[] = {{0x1E8B, 1, "x"}, {0x1E8D, 2, "x"}, {0x1E8F, 1, "y"}, {0xFF, 2, "y"}};
    for (size_t i = 0; i < sizeof letters / sizeof *letters; i++)
        if (c == letters[i].character && lexer->options->mode == LF_READ_EQUATION) {
            emit(lexer, LF_TOKEN_DERIVATIVE, letters[i].order, length);
            lexer->tokens[lexer->count - 1].text = letters[i].name;
            return true;
        }
    return false;
}

static void lex_token(lf_lexer *lexer, brackets *open, uint32_t c, size_t length)
{
    const size_t start = lexer->at;
    if (is_digit(c) || (c == '.' && is_digit(peek(lexer, start + length)))) {
        lex_number(lexer, !open->separates[open->depth] && !lexer->own);
    } else if (c < 0x80 && (c | 0x20) >= 'a' && (c | 0x20) <= 'z') {
        if (c != 'd' || !lf_lex_derivative(lexer))
            lf_lex_word(lexer);
    } else if (c < 0x80 && strchr("()[]{}", (int)c) != NULL) {
        lex_bracket(lexer, open, c, length);
    } else if (lex_operator(lexer, c, length) || lex_dotted(lexer, c, length)) {
        return;
    } else if (c == '\\') {
        lf_lex_command(lexer);
    } else if (c == '#' && lexer->own) {
        emit(lexer, LF_TOKEN_SLOT, lexer->text.source[start + 1] - '1', 2);
    } else if (c == '.' && peek(lexer, lf_skip_space(lexer, start + length)) == 0) {
        lexer->at += length;
    } else if (lf_greek_letter(c) != NULL) {
        lexer->at += length;
        lf_lex_greek(lexer, lf_greek_letter(c), start, false);
    } else if (c >= 0xBC && c <= 0xBE) {
        lex_vulgar_fraction(lexer, c, length);
    } else if (lf_raised(c) != '\0') {
        lex_raised(lexer);
    } else {
        lf_lex_fail(lexer, start, start + length,
                    c == NOT_UTF8 ? "this is not UTF-8 text\nsave or paste the formula as UTF-8"
                                  : "this character has no meaning in a formula\nremove it, or "
                                    "write the formula with + - * / ^ and brackets");
    }
}

void lf_lex(lf_lexer *lexer)
{
    brackets open = {0};
    lexer->at = lexer->text.start;
    lexer->count = 0;
    for (;;) {
        const size_t next = lf_skip_space(lexer, lexer->at);
        lexer->spaced = lexer->spaced || next > lexer->at;
        lexer->at = next;
        size_t length = 0;
        const uint32_t c = lf_peek_character(lexer, lexer->at, &length);
        if (c == 0)
            break;
        lex_token(lexer, &open, c, length);
    }
    while (lexer->count > 0 && lexer->tokens[lexer->count - 1].kind == LF_TOKEN_SIGN &&
           (lexer->tokens[lexer->count - 1].code == ';' ||
            lexer->tokens[lexer->count - 1].code == ','))
        lexer->count--;
    emit(lexer, LF_TOKEN_END, 0, 0);
}
