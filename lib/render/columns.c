#include "render/columns.h"

static long capped_sum(const long *widths, size_t count, long cap)
{
    long sum = 0;
    for (size_t k = 0; k < count; k++)
        sum += widths[k] < cap ? widths[k] : cap;
    return sum;
}

void lf_share_width(long *widths, size_t count, long total)
{
    long low = 1;
    for (long high = total; low < high;) {
        const long middle = high - (high - low) / 2;
        if (capped_sum(widths, count, middle) <= total)
            low = middle;
        else
            high = middle - 1;
    }
    for (size_t k = 0; k < count; k++)
        widths[k] = widths[k] < low ? widths[k] : low;
}
