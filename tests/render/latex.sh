#!/bin/sh
# pdflatex compiles every kind of step with no overfull line, and comments stay text.
set -eu
. "${srcdir:-.}/tests/render/problems.sh"
skip_without pdflatex pdftotext
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

compile() {
    if ! (cd "$work" && pdflatex -no-shell-escape -interaction=nonstopmode "$1.tex" > /dev/null); then
        grep -A 4 '^!' "$work/$1.log"
        exit 1
    fi
    if grep -A 3 -E '^Overfull|^Missing character' "$work/$1.log"; then
        exit 1
    fi
}

body() {
    lapfrac "$@" --format latex --no-plot | sed -e '1,/begin{document}/d' -e '$d'
}

fragment() {
    lapfrac "$@" --format latex --no-plot --fragment
    echo
}

# Whole documents share one run, under the preamble of the one that has plots.
{
    lapfrac specs '25/(s^2+6s+25)' --plot --format latex | sed '$d'
    each_problem body
    printf '%s\n' '\end{document}'
} > "$work/whole.tex"
compile whole

{
    printf '%s\n' '\documentclass{article}\usepackage{amsmath,amssymb}\raggedright\begin{document}'
    each_problem fragment
    printf '\\setbox0\\hbox{$%s$}\n' "$(lapfrac step '1/(s^2+2zeta s+1)' --answer --format latex)"
    printf '%s\n' '\end{document}'
} > "$work/fragments.tex"
compile fragments

odd_sheet > "$work/a_&%#.txt"
lapfrac step --file "$work/a_&%#.txt" --format latex --no-plot > "$work/sheet.tex"
compile sheet
pdftotext "$work/sheet.pdf" - | tr -d ' \n' > "$work/sheet.txt"
# shellcheck disable=SC2016 # the dollars are text
for text in 'Problem1' '&amp;$x$100%\textbf{a' '</title></h2>\end{document}'; do
    grep -qF "$text" "$work/sheet.txt"
done
