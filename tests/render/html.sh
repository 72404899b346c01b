#!/bin/sh
# Chromium lays out every kind of step with no overflow, on a phone and on a desk.
set -eu
. "${srcdir:-.}/tests/render/problems.sh"
browser=${CHROMIUM:-chromium}
skip_without "$browser"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fragment() {
    lapfrac "$@" --format html --fragment
}

odd_sheet > "$work/<b id=odd>.txt"
{
    lapfrac step --file "$work/<b id=odd>.txt" --format html | sed '/^<\/body>/,$d'
    each_problem fragment
    cat "$srcdir/tests/render/layout.html"
} > "$work/page.html"
grep -qF '&lt;b id=&quot;odd&quot;&gt;bold&lt;/b&gt; &amp;amp;' "$work/page.html"

set -- --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
    --disable-component-update --disable-sync --hide-scrollbars --user-data-dir="$work/profile"
if [ "$(id -u)" -eq 0 ]; then
    set -- "$@" --no-sandbox
fi
"$browser" "$@" --dump-dom "file://$work/page.html" > "$work/verdict" 2> "$work/log"
if ! grep -qx 'laid out' "$work/verdict"; then
    head -n 30 "$work/verdict" "$work/log" | cut -c 1-200
    exit 1
fi
