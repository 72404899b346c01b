/* What every suite shares. A suite is one file, and one program, that defines test_suite. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include "base/context.h"

#include <check.h>

Suite *test_suite(void);

/* A fresh context for each test. A failure that nothing catches fails the test with its message. */
extern lf_ctx *cx;
TCase *test_case(Suite *suite, const char *name);

/* Seeded random numbers: the same on every machine. The range includes both ends. */
void test_seed(unsigned long seed);
long test_random(long low, long high);

/* Defines a test whose body runs inside lf_try; _i is the index of a loop test. */
#define LF_TEST(name)                                                                              \
    static void name##_body(int _i);                                                               \
    START_TEST(name)                                                                               \
    {                                                                                              \
        test_guard(name##_body, _i);                                                               \
    }                                                                                              \
    END_TEST                                                                                       \
    static void name##_body(int _i __attribute__((unused)))
void test_guard(void (*body)(int), int index);

/* The last failure's message, in ASCII. */
const char *test_last_message(void);

#endif
