/* LaTeX commands, and derivatives in Leibniz's notation. */
#include "expr/token.h"

#include <string.h>

static bool is_letter(char c)
{
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

static char byte_at(const lf_lexer *lexer, size_t at)
{
    return (char)(at < lexer->text.end ? lexer->text.source[at] : '\0');
}

static bool among(const char *words, const char *word, size_t length)
{
    for (const char *at = words; *at != '\0'; at += strcspn(at, " "), at += *at == ' ')
        if (strncmp(at, word, length) == 0 && (at[length] == ' ' || at[length] == '\0'))
            return true;
    return false;
}

static size_t skip_letters(const lf_lexer *lexer, size_t at)
{
    while (is_letter(byte_at(lexer, at)))
        at++;
    return at;
}

/* Past spaces, braces and \mathrm, none of which matter inside a derivative. */
static size_t skip_layout(const lf_lexer *lexer, size_t at)
{
    for (;;) {
        at = lf_skip_space(lexer, at);
        const char c = byte_at(lexer, at);
        if (c == '{' || c == '}')
            at++;
        else if (c == '\\' && byte_at(lexer, at + 1) == ',')
            at += 2;
        else if (c == '\\' && skip_letters(lexer, at + 1) == at + 7 &&
                 strncmp(lexer->text.source + at, "\\mathrm", 7) == 0)
            at += 7;
        else
            return at;
    }
}

static int read_order(const lf_lexer *lexer, size_t *at)
{
    size_t next = byte_at(lexer, *at) == '^' ? *at + 1 : *at;
    const bool braced = next > *at && byte_at(lexer, next) == '{';
    next += braced;
    int order = 0;
    for (size_t length = 0; order < 100000; next += length) {
        const uint32_t c = lf_peek_character(lexer, next, &length);
        const uint32_t digit = (c < 0x80 ? c : (uint32_t)lf_raised(c)) - '0';
        if (digit > 9)
            break;
        order = 10 * order + (int)digit;
    }
    if (order == 0)
        return 1;
    *at = next + (braced && byte_at(lexer, next) == '}');
    return order;
}

/* d2y/dt2, or the two groups of a \frac. The name is NULL for d/dt. */
static bool lex_leibniz(lf_lexer *lexer, size_t start, bool fraction)
{
    size_t at = fraction ? skip_layout(lexer, lexer->at) : lexer->at;
    if (lexer->options->mode != LF_READ_EQUATION || byte_at(lexer, at++) != 'd')
        return false;
    at += fraction && byte_at(lexer, at) == '}' && byte_at(lexer, at + 1) != '{';
    const int order = read_order(lexer, &at);
    const size_t name = lf_skip_space(lexer, at);
    size_t end = name;
    while (byte_at(lexer, end) != '\0' && strchr("/}( ", byte_at(lexer, end)) == NULL &&
           end < name + 32)
        end++;
    at = lf_skip_space(lexer, end);
    if (byte_at(lexer, at) == '(' && byte_at(lexer, at + 1) == 't' && byte_at(lexer, at + 2) == ')')
        at = lf_skip_space(lexer, at + 3);
    if (byte_at(lexer, at++) != (fraction ? '}' : '/'))
        return false;
    at = skip_layout(lexer, at);
    if (byte_at(lexer, at++) != 'd')
        return false;
    at = skip_layout(lexer, at);
    if (byte_at(lexer, at++) != 't')
        return false;
    if (read_order(lexer, &at) != order)
        lf_lex_fail(lexer, start, at, "the two orders of this derivative differ");
    const char *text =
        end == name ? NULL : lf_read_name(lexer->cx, (lf_span){lexer->text.source, name, end});
    at = fraction ? lf_skip_space(lexer, at) : at;
    if ((end > name && text == NULL) || (fraction && byte_at(lexer, at++) != '}'))
        return false;
    lf_emit(lexer,
            (lf_token){LF_TOKEN_DERIVATIVE, order, false, text, (uint32_t)start, (uint32_t)at});
    lexer->at = at;
    return true;
}

bool lf_lex_derivative(lf_lexer *lexer)
{
    return lex_leibniz(lexer, lexer->at, false);
}

static void emit(lf_lexer *lexer, lf_token_kind kind, int code, size_t start)
{
    lf_emit(lexer, (lf_token){kind, code, false, NULL, (uint32_t)start, (uint32_t)lexer->at});
}

/* \frac12 and \sqrt2 take one character for each argument that has no braces. */
static void lex_bare_digits(lf_lexer *lexer, int most)
{
    for (int k = 0; k < most; k++) {
        const size_t at = lf_skip_space(lexer, lexer->at);
        const char c = byte_at(lexer, at);
        if ((c < '0' || c > '9') && !is_letter(c))
            return;
        lf_emit(lexer, (lf_token){is_letter(c) ? LF_TOKEN_NAME : LF_TOKEN_NUMBER, 0, false,
                                  lf_strndup(lexer->cx, &c, 1), (uint32_t)at, (uint32_t)at + 1});
        lexer->at = at + 1;
    }
}

static void skip_group(lf_lexer *lexer)
{
    size_t at = lexer->at;
    while (byte_at(lexer, lexer->at) == '{' && at < lexer->text.end && byte_at(lexer, at) != '}')
        at++;
    lexer->at = at + (at > lexer->at && at < lexer->text.end);
}

/* \mathrm{e}, \operatorname{atan2} and \mathit{Kp} are the words that they hold. */
static void lex_font(lf_lexer *lexer)
{
    const size_t open = lf_skip_space(lexer, lexer->at);
    size_t end = skip_letters(lexer, open + 1);
    end += byte_at(lexer, end) == '2';
    if (byte_at(lexer, open) != '{' || end == open + 1 || byte_at(lexer, end) != '}')
        return;
    lexer->at = open + 1;
    const bool subscripted = byte_at(lexer, end + 1) == '_';
    if (subscripted) {
        lexer->at = end + 1;
        lf_lex_greek(lexer, lf_strndup(lexer->cx, lexer->text.source + open + 1, end - open - 1),
                     open, true);
        return;
    }
    while (lexer->at < end && is_letter(byte_at(lexer, lexer->at)))
        lf_lex_word(lexer);
    lexer->at = end + 1;
}

static bool lex_sign(lf_lexer *lexer, const char *word, size_t length, size_t start)
{
    static const struct {
        const char *words;
        lf_token_kind kind;
        int code;
    } signs[] = {
        {"cdot times ast", LF_TOKEN_SIGN, '*'},
        {"div", LF_TOKEN_SIGN, '/'},
        {"prime", LF_TOKEN_SIGN, '\''},
        {"le leq leqslant", LF_TOKEN_RELATION, LF_REL_LESS_EQUAL},
        {"ge geq geqslant", LF_TOKEN_RELATION, LF_REL_GREATER_EQUAL},
        {"lt", LF_TOKEN_RELATION, LF_REL_LESS},
        {"gt", LF_TOKEN_RELATION, LF_REL_GREATER},
        {"ne neq", LF_TOKEN_RELATION, LF_REL_UNEQUAL},
        {"approx", LF_TOKEN_RELATION, LF_REL_APPROX},
        {"dot", LF_TOKEN_DERIVATIVE, 1},
        {"ddot", LF_TOKEN_DERIVATIVE, 2},
        {"dddot", LF_TOKEN_DERIVATIVE, 3},
    };
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++)
        if (among(signs[i].words, word, length)) {
            emit(lexer, signs[i].kind, signs[i].code, start);
            return true;
        }
    return false;
}

static void lex_symbol_command(lf_lexer *lexer, size_t start)
{
    const char c = byte_at(lexer, lexer->at);
    if (c == '\0' || strchr("{}%,;:! \\[]()", c) == NULL)
        lf_lex_fail(lexer, start, lexer->at, "a LaTeX command is missing after this backslash");
    if (strchr("{}%", c) == NULL) {
        lexer->at++;
        lexer->spaced = true;
    }
}

void lf_lex_command(lf_lexer *lexer)
{
    const size_t start = lexer->at++;
    const char *word = lexer->text.source + lexer->at;
    lexer->at = skip_letters(lexer, lexer->at);
    const size_t length = lexer->at - start - 1;
    if (length == 0) {
        lex_symbol_command(lexer, start);
    } else if (among("frac dfrac tfrac cfrac", word, length)) {
        if (lex_leibniz(lexer, start, true))
            return;
        emit(lexer, LF_TOKEN_FRACTION, 0, start);
        lex_bare_digits(lexer, 2);
    } else if (lf_greek_word(word, length) != NULL) {
        lf_lex_greek(lexer, lf_greek_word(word, length), start, true);
    } else if (lex_sign(lexer, word, length, start)) {
        return;
    } else if (lf_function_named(word, length) >= 0) {
        emit(lexer, LF_TOKEN_FUNCTION, lf_function_named(word, length), start);
        if (among("sqrt", word, length) && byte_at(lexer, lexer->at) == '[')
            lf_lex_fail(lexer, start, lexer->at + 1, "write this root as a power, such as 2^(1/3)");
        lex_bare_digits(lexer, among("sqrt", word, length));
    } else if (among("mathbf mathrm mathit mathsf boldsymbol bm text textrm operatorname boxed",
                     word, length)) {
        lex_font(lexer);
    } else if (among("begin end label tag hspace vphantom", word, length)) {
        skip_group(lexer);
    } else if (among("left right mleft mright big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr "
                     "Biggl "
                     "Biggr displaystyle textstyle quad qquad thinspace nonumber",
                     word, length)) {
        lexer->at += byte_at(lexer, lexer->at) == '.';
    } else {
        lf_lex_fail(lexer, start, lexer->at,
                    "this LaTeX command has no meaning in a formula\nremove it, or write the "
                    "formula with \\frac, \\sqrt, + - * / ^ and brackets");
    }
}
