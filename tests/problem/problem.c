#include "problem/system.h"
#include "support/algebra.h"

#include <string.h>

typedef struct {
    const char *g;
    const char *let;
    const char *assume;
    const char *expected; /* the transform, or words of the refusal */
    const lf_system *system;
} trial;

static void read_trial(lf_ctx *context, void *data)
{
    trial *t = data;
    lf_request *request = LF_NEW(context, lf_request, 1);
    *request = (lf_request){.command = LF_INVERT,
                            .arguments = {1, &t->g},
                            .lets = {t->let != NULL, &t->let},
                            .assumptions = {t->assume != NULL, &t->assume}};
    t->system = lf_system_of(context, lf_problem_read(context, request));
}

static const trial readings[] = {
    {"1/((s+a)(s+b))", "b=a", NULL, "1/(s+a)^2", NULL},
    {"1/((s+a)(s+b))", "b=2a,a=c+1", NULL, "1/((s+c+1)*(s+2*c+2))", NULL},
    {"1/(1+sRC)", "R=2, C=0,25", NULL, "2/(s+2)", NULL},
    {"i/(s+e)", "i=2,e=3", NULL, "2/(s+3)", NULL},
    {"1/(τs+1)", "\\tau=1/4", NULL, "4/(s+4)", NULL},
    {"1/(s+a+b)", NULL, "a=b", "1/(s+2*b)", NULL},
    {"K/(s+1)", NULL, "K^2=4", "2/(s+1)", NULL},
    {"1/(s+a)", "a=-2", NULL, "1/(s-2)", NULL},
};

LF_TEST(values_are_substituted_first)
{
    trial t = readings[_i];
    read_trial(cx, &t);
    const lf_ratfun *found = lf_transform_rational(cx, t.system->output);
    ck_assert(lf_ratfun_is_zero(lf_ratfun_sub(cx, found, algebra_ratfun(t.expected))));
}

static const trial refusals[] = {
    {"1/(s+a)", "q=1", NULL, "q occurs nowhere", NULL},
    {"1/(s+a)", NULL, "q<1", "q occurs nowhere", NULL},
    {"1/(s+a)", "a=b,b=a", NULL, "itself", NULL},
    {"1/(s+a)", "a=1,a=2", NULL, "twice", NULL},
    {"1/(s+a)", "a", NULL, "name=value", NULL},
    {"1/(s+a)", "s=1", NULL, "not a parameter", NULL},
    {"1/(s+a)", "a=2", "a<1", "contradict", NULL},
    {"1/(s+a+b)", NULL, "a<b,b<a", "contradict", NULL},
    {"1/(s+a)", NULL, "a", "condition", NULL},
    {"exp(-t)", NULL, NULL, "transform command", NULL},
};

LF_TEST(refusals_give_the_reason)
{
    trial t = refusals[_i];
    ck_assert_int_eq(lf_try(cx, read_trial, &t), LF_BAD_INPUT);
    ck_assert_msg(strstr(test_last_message(), t.expected) != NULL, "%s", test_last_message());
}

static const struct {
    const char *assume;
    lf_signs signs;
} ranges[] = {{"a<1", LF_POSITIVE},        {"a real", LF_ANY_SIGN}, {"a<0", LF_NEGATIVE},
              {"0<=a<1", LF_NOT_NEGATIVE}, {"-1<a<1", LF_ANY_SIGN}, {"a!=0", LF_NOT_ZERO}};

LF_TEST(a_parameter_is_positive_unless_told_otherwise)
{
    trial t = {"1/(s+a)", NULL, ranges[_i].assume, NULL, NULL};
    read_trial(cx, &t);
    ck_assert_int_eq(lf_sign(cx, lf_parameter(cx, "a")), ranges[_i].signs);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("problems");
    TCase *tests = test_case(suite, "problems");
    tcase_add_loop_test(tests, values_are_substituted_first, 0, COUNT(readings));
    tcase_add_loop_test(tests, refusals_give_the_reason, 0, COUNT(refusals));
    tcase_add_loop_test(tests, a_parameter_is_positive_unless_told_otherwise, 0, COUNT(ranges));
    return suite;
}
