#!/bin/sh
# Runs the README's two commands on FLINT 3, in a minimal Debian 13 tree. It needs root.
#
#     debian13.sh TREE [CONFIGURE-ARGUMENT]...
#
# TREE is made if it is not there. MIRROR overrides the archive that this machine's apt uses.
set -eu
tree=${1:?give a folder for the Debian 13 tree}
shift
top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=build-aux/packages.sh
. "$top/build-aux/packages.sh"

if [ ! -x "$tree/usr/bin/apt-get" ]; then
    install_packages debootstrap debian-archive-keyring
    # shellcheck disable=SC2016 # apt expands it
    mirror=${MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)}
    debootstrap --variant=minbase trixie "$tree" ${mirror:+"$mirror"}
fi
rm -rf "$tree/lapfrac"
mkdir "$tree/lapfrac"
git -C "$top" archive HEAD | tar -x -C "$tree/lapfrac"

# shellcheck disable=SC2016 # the inner shell expands it
unshare --mount --pid --fork --mount-proc="$tree/proc" chroot "$tree" env -i LANG=C.UTF-8 \
    PATH=/usr/sbin:/usr/bin sh -ec '
    cd /lapfrac
    [ $# = 0 ] || { . build-aux/packages.sh; install_packages clang; }
    ./bootstrap "$@" && src/lapfrac step "20/(s^2+6s+10)" --feedback
    dpkg-query -W libflint-dev
    ./bootstrap && make -j "$(nproc)" check VERBOSE=1' sh "$@"
