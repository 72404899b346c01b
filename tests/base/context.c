#include "base/limits.h"
#include "base/phrase.h"
#include "base/sink.h"
#include "support/support.h"

#include <stdint.h>
#include <string.h>

static void count_clear(void *object)
{
    ++**(int **)object;
}

LF_TEST(release_clears_unless_pinned)
{
    static int cleared;
    cleared = 0;
    const lf_mark mark = lf_mark_here(cx);
    *(int **)lf_alloc_owned(cx, sizeof(int *), count_clear) = &cleared;
    lf_release(cx, mark);
    ck_assert_int_eq(cleared, 1);
    *(int **)lf_alloc_owned(cx, sizeof(int *), count_clear) = &cleared;
    lf_pin(cx);
    lf_release(cx, mark);
    ck_assert_int_eq(cleared, 1);
}

LF_TEST(arrays_keep_their_items_as_they_grow)
{
    long *items = NULL;
    size_t count = 0;
    for (long i = 0; i < 1000; i++)
        LF_APPEND(cx, long, items, count, i);
    for (long i = 0; i < 1000; i++)
        ck_assert_int_eq(items[i], i);
}

static void overflow(lf_ctx *context, void *data)
{
    (void)data;
    lf_alloc(context, SIZE_MAX / 2, 4);
}

static void overspend(lf_ctx *context, void *data)
{
    (void)data;
    for (int i = 0; i < 2048; i++)
        lf_charge(context, LF_MAX_MEMORY / 1024);
}

LF_TEST(memory_is_limited_and_the_message_still_prints)
{
    ck_assert_int_eq(lf_try(cx, overflow, NULL), LF_LIMIT);
    ck_assert_int_eq(lf_try(cx, overspend, NULL), LF_LIMIT);
    ck_assert_ptr_nonnull(strstr(test_last_message(), "limit"));
}

static bool stop_at_three(void *data, size_t done, size_t total)
{
    (void)total;
    *(size_t *)data = done;
    return done < 3;
}

static void count_to_ten(lf_ctx *context, void *data)
{
    (void)data;
    for (size_t i = 0; i < 10; i++)
        lf_progress(context, i, 10);
}

LF_TEST(a_watcher_cancels)
{
    size_t last = 0;
    lf_watch(cx, stop_at_three, &last, 0);
    ck_assert_int_eq(lf_try(cx, count_to_ten, NULL), LF_CANCELLED);
    ck_assert_uint_eq(last, 3);
    lf_watch(cx, NULL, NULL, 0);
}

LF_TEST(a_phrase_takes_its_arguments_as_text)
{
    const lf_phrase *items[] = {lf_say(cx, "%s", "%e"), lf_say(cx, "%d%%", -2),
                                lf_say(cx, "%zu", (size_t)3)};
    const lf_phrase *list = lf_say_list(cx, items, 3, "or");
    ck_assert_uint_eq(list->count, 1);
    ck_assert_str_eq(list->parts[0].words, "%e, -2% or 3");
}

static bool count_bytes(void *data, const char *bytes, size_t length)
{
    (void)bytes;
    *(size_t *)data += length;
    return true;
}

LF_TEST(a_stream_passes_on_every_byte)
{
    size_t written = 0;
    lf_sink *out = lf_sink_stream(cx, count_bytes, &written);
    lf_put_repeated(out, "0123456789", 100000);
    ck_assert_uint_gt(written, 0);
    lf_flush(out);
    ck_assert_uint_eq(written, 1000000);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("context");
    TCase *tests = test_case(suite, "context");
    tcase_add_test(tests, release_clears_unless_pinned);
    tcase_add_test(tests, arrays_keep_their_items_as_they_grow);
    tcase_add_test(tests, memory_is_limited_and_the_message_still_prints);
    tcase_add_test(tests, a_watcher_cancels);
    tcase_add_test(tests, a_phrase_takes_its_arguments_as_text);
    tcase_add_test(tests, a_stream_passes_on_every_byte);
    return suite;
}
