#!/bin/sh
# Every transcript, and every example in the README and the manual.
set -eu
top=${srcdir:-.}
exec "$top/tests/transcripts/run" "$top"/tests/transcripts/*/*.txt "$top/README" "$top"/doc/*.md
