#!/bin/sh
# Every kind of plot is well-formed XML with no number that failed.
set -eu
if ! command -v xmllint > /dev/null; then
    echo "skipped: xmllint is not installed"
    exit 77
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

check() {
    "$LAPFRAC" "$@" --plot="$work/plot.svg" > /dev/null
    xmllint --noout "$work/plot.svg"
    if grep -Ei 'nan|inf|[0-9]{12}' "$work/plot.svg"; then
        exit 1
    fi
}

check specs '(1-s)exp(-s)/((s+1)(s^2+s+2))'
check step '1/(s^2+2*zeta*s+1)' --sweep zeta=-0.2,0,0.3,1,2
check impulse '(2s^2+1)/(s^2+2000s+5e7)'
check response '1/(s+1)' --input 'u(t)-u(t-2)'
check ode "y''+4y=sin(2t)" 'y(0)=1'
check design --overshoot 10% --peak-time 1
check apart '(s+2)/(s^3+s+1)^2'
check invert '1e900/(s+1e800)'
