/* The judging of a hand-worked answer. */
#ifndef LF_CHECK_JUDGEMENT_H
#define LF_CHECK_JUDGEMENT_H

#include <stddef.h>

/* From best to worst. The last two give exit status 1. */
typedef enum {
    LF_VERDICT_CORRECT,
    LF_VERDICT_ROUNDED,
    LF_VERDICT_UNFINISHED,
    LF_VERDICT_WRONG
} lf_verdict;

typedef struct lf_judgement lf_judgement;
struct lf_judgement {
    lf_verdict verdict;
};

#endif
