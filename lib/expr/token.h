/* The tokens that the lexer hands to the parser, for expr/ alone. */
#ifndef LF_EXPR_TOKEN_H
#define LF_EXPR_TOKEN_H

#include "expr/parse.h"

#include <stdint.h>

typedef enum {
    LF_TOKEN_END,
    LF_TOKEN_NUMBER,
    LF_TOKEN_NAME,
    LF_TOKEN_FUNCTION,   /* code is an lf_function or an lf_helper */
    LF_TOKEN_DERIVATIVE, /* d2y/dt2: text is y, and code the order */
    LF_TOKEN_FRACTION,   /* \frac */
    LF_TOKEN_RELATION,   /* code is an lf_relation */
    LF_TOKEN_OPEN,       /* code is the ASCII bracket that closes it */
    LF_TOKEN_CLOSE,
    LF_TOKEN_SIGN, /* code is one of + - * / ^ , ; ' % ! & |, or LF_DEGREE_SIGN */
    LF_TOKEN_SLOT  /* #1 in lf_formula */
} lf_token_kind;

enum { LF_DEGREE_SIGN = 'o' };

/* Functions that the parser turns into other trees. */
typedef enum {
    LF_HELPER_TF = 100,
    LF_HELPER_ZPK,
    LF_HELPER_FEEDBACK,
    LF_HELPER_SERIES,
    LF_HELPER_PARALLEL,
    LF_HELPER_ARRAY,
    LF_HELPER_CONV,
    LF_HELPER_PIECEWISE,
    LF_HELPER_AND,
    LF_HELPER_OR,
    LF_HELPER_EQ,
    LF_HELPER_NE
} lf_helper;

typedef struct {
    lf_token_kind kind;
    int code;
    bool spaced; /* white space comes before it */
    const char *text;
    uint32_t start;
    uint32_t end;
} lf_token;

typedef struct {
    lf_ctx *cx;
    lf_span text;
    const lf_read_options *options;
    const char *variable; /* runs of letters split at it; or NULL */
    const char *unknown;  /* of a differential equation; or NULL */
    bool own;             /* lf_formula's text: nothing splits */
    size_t at;
    bool spaced;
    size_t count;
    lf_token *tokens;
} lf_lexer;

/* lexer.c: the tokens, ending with LF_TOKEN_END. */
void lf_lex(lf_lexer *lexer);
void lf_emit(lf_lexer *lexer, lf_token token);
/* The character at a byte, folded to its plainest form, with its length; 0 at the end. */
uint32_t lf_peek_character(const lf_lexer *lexer, size_t at, size_t *length);
size_t lf_skip_space(const lf_lexer *lexer, size_t at);
_Noreturn void lf_lex_fail(const lf_lexer *lexer, size_t start, size_t end, const char *format,
                           ...);

/* alphabet.c */
uint32_t lf_fold_character(uint32_t c);
/* The ordinary character that c is the raised or lowered form of, or 0. */
char lf_raised(uint32_t c);
char lf_lowered(uint32_t c);
const char *lf_greek_letter(uint32_t c);
/* The ASCII name if the word spells a Greek letter, or NULL. */
const char *lf_greek_word(const char *word, size_t length);
/* An lf_function or lf_helper in any letter case, or -1. */
int lf_function_named(const char *word, size_t length);
bool lf_is_unsupported_function(const char *word, size_t length);
/* The function whose name is nearest, or NULL. */
const char *lf_function_like(const char *word, size_t length);

/* words.c: at a Latin letter, and after a Greek one that began at start. */
void lf_lex_word(lf_lexer *lexer);
void lf_lex_greek(lf_lexer *lexer, const char *name, size_t start, bool command);
bool lf_is_given_name(const lf_lexer *lexer, const char *name);

/* commands.c: at a backslash; and at a d, if a derivative such as dy/dt stands there. */
void lf_lex_command(lf_lexer *lexer);
bool lf_lex_derivative(lf_lexer *lexer);

#endif
