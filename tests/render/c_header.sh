#!/bin/sh
# Compiles and runs generated headers, comparing each value with MPFR's exp at the rounded time.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cat > "$work/main.c" <<'END'
#include "values.h"
#include <mpfr.h>
#include <stdio.h>

int main(void)
{
    mpfr_t x;
    int wrong = 0, zeros = 0, infinities = 0;
    mpfr_init2(x, 400);
    for (int k = 0; k < DECAY_COUNT; k++) {
        mpfr_set_ld(x, SIGN * decay_points[k].t, MPFR_RNDN);
        mpfr_exp(x, x, MPFR_RNDN);
        if (decay_points[k].value != GET(x, MPFR_RNDN)) {
            printf("wrong at t = %Lg\n", (long double)decay_points[k].t);
            wrong++;
        }
        zeros += decay_points[k].value == 0;
        infinities += isinf(decay_points[k].value) != 0;
    }
    mpfr_clear(x);
    return wrong > 0 || (SIGN < 0 ? zeros : infinities) == 0;
}
END

# The ranges cross the subnormal numbers of each type, and its overflow.
times=0:0.1:2,pi,85:1/3:105,705:0.7:750,11350:0.9:11402,1e5
for type in float:mpfr_get_flt double:mpfr_get_d long-double:mpfr_get_ld; do
    for sign in -1 1; do
        "$LAPFRAC" invert "1/(s-($sign))" --at $times --type "${type%:*}" --name decay -o "$work/values.h"
        ${CC:-cc} -std=c99 -Wall -Wextra -Werror -pedantic -DSIGN=$sign -DGET="${type#*:}" \
            "$work/main.c" -o "$work/main" -lmpfr -lgmp -lm
        "$work/main"
    done
done
