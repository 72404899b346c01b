#!/bin/sh
# Installs from the tarball and from a clone, uses each installation, and uninstalls it.
# Arguments go to configure.
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
MAKEFLAGS="-j$(nproc) --no-print-directory"
export MAKEFLAGS

use_installation() {
    make install >/dev/null
    (
        cd /
        test "$("$1/bin/lapfrac" invert '1/(s+2)' -q --format plain)" = 'exp(-2*t)'
        test -s "$1/share/man/man1/lapfrac.1"
        test -s "$1/share/bash-completion/completions/lapfrac"
        test -e "$1/lib/liblapfrac.so.0"
        # shellcheck disable=SC2046 # a list of flags
        cc "$1/share/doc/lapfrac/example.c" -o "$scratch/example" \
            $(PKG_CONFIG_PATH=$1/lib/pkgconfig pkg-config --cflags --libs lapfrac)
        LD_LIBRARY_PATH=$1/lib "$scratch/example"
    )
    make uninstall >/dev/null
    test -z "$(find "$1" ! -type d)"
}

git clone -q "file://$top" "$scratch/clone"
cd "$scratch/clone"
./bootstrap --prefix="$scratch/from-clone" "$@" >/dev/null
use_installation "$scratch/from-clone"

make dist >/dev/null
tar -xf lapfrac-*.tar.gz -C "$scratch"
cd "$scratch"/lapfrac-*/
./configure --quiet --prefix="$scratch/from-tarball" "$@"
make >/dev/null
use_installation "$scratch/from-tarball"
echo 'Both installations work.'
