#!/bin/sh
# pandoc converts every formula of the Markdown, and comments stay text.
set -eu
. "${srcdir:-.}/tests/render/problems.sh"
skip_without pandoc
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

markdown() {
    lapfrac "$@" --format markdown
    echo
}

each_problem markdown > "$work/all.md"
pandoc --fail-if-warnings --from markdown --mathml "$work/all.md" > "$work/all.html"
grep -q '<mfrac>' "$work/all.html"
grep -q '<table' "$work/all.html"
if grep -F '$' "$work/all.html"; then
    exit 1
fi

odd_sheet | lapfrac step --file - --format markdown > "$work/sheet.md"
pandoc --from markdown-smart --to plain --wrap none "$work/sheet.md" > "$work/sheet.txt" 2> /dev/null
grep -qF "$(odd_sheet | sed -n '1s/.*# //p')" "$work/sheet.txt"
