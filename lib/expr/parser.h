/* The state of the parser, for expr/ alone. */
#ifndef LF_EXPR_PARSER_H
#define LF_EXPR_PARSER_H

#include "expr/token.h"

typedef struct {
    lf_ctx *cx;
    const lf_lexer *lexer;
    const lf_token *next;
    const lf_expr *const *slots;
    int depth;
    bool in_vector; /* directly inside [1 -2 3], where a space separates */
} lf_parser;

/* grammar.c */
const lf_expr *lf_parse_conditions(lf_parser *p);
const lf_expr *lf_parse_sum(lf_parser *p);
const lf_expr *lf_parse_power(lf_parser *p);
bool lf_parse_accept(lf_parser *p, char sign);
bool lf_parse_at_sign(const lf_token *token, char sign);
bool lf_parse_starts_factor(const lf_parser *p);
void lf_parse_close(lf_parser *p, const lf_token *open);
void lf_parse_descend(lf_parser *p);
/* e with the place from first to the last token taken. */
lf_expr *lf_parse_placed(const lf_parser *p, lf_expr *e, const lf_token *first);
const lf_expr *lf_parse_gather(const lf_parser *p, lf_expr_kind kind, lf_exprs items,
                               const lf_token *first);
_Noreturn void lf_parse_unexpected(const lf_parser *p);

/* primary.c */
const lf_expr *lf_parse_primary(lf_parser *p);
bool lf_parse_is_euler(const lf_parser *p, const lf_token *token);
bool lf_parse_is_function(const lf_parser *p, const lf_token *token);

/* toolbox.c: after the name of an lf_helper; and a bare [num],[den], or NULL. */
const lf_expr *lf_parse_helper(lf_parser *p, const lf_token *name);
const lf_expr *lf_parse_vector_pair(lf_parser *p);

#endif
