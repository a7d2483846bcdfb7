#!/bin/bash
# Run a command in the checkout, inside a Debian 13 root that holds QGIS 3.44: tools/qgis344.sh python -m pytest
# The root (2.5 GB) is built on first use, outside the checkout. `python` there is a venv with our dependencies.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
root=${QGIS344_ROOT:-/var/cache/wildfire-uav-planner/qgis-3.44}

if [ "$(id -u)" != 0 ]; then
    exec sudo --preserve-env=QGIS344_ROOT "$0" "$@"
fi
if [ -z "${QGIS344_PRIVATE_MOUNTS:-}" ]; then
    # The mounts below end with this process, so removing the root can never reach the host's files.
    QGIS344_PRIVATE_MOUNTS=1 exec unshare --mount --propagation private "$0" "$@"
fi

share() {
    mkdir -p "$root$1"
    mount --rbind "$1" "$root$1"
}

inside() {
    chroot "$root" env --unset=TMPDIR --unset=VIRTUAL_ENV --chdir="$checkout" HOME=/root LANG=C.UTF-8 LC_ALL=C.UTF-8 \
        PATH=/opt/venv/bin:/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive \
        PYTHONPYCACHEPREFIX=/var/cache/pycache NUMBA_CACHE_DIR=/var/cache/numba "$@"
}

if [ ! -e "$root/.has-base" ]; then
    "$checkout/tools/apt-install.sh" debootstrap debian-archive-keyring
    mkdir -p "$root"
    debootstrap --variant=minbase --include=ca-certificates trixie "$root"
    touch "$root/.has-base"
fi

share /proc
share /dev
share "$checkout"
if [ -d "$checkout/../shared" ]; then
    share "$(dirname "$checkout")/shared"
fi
# The root reaches the network as the host does.
cp --dereference /etc/resolv.conf /etc/hosts "$root/etc/"

if [ ! -e "$root/.has-qgis" ]; then
    sed -n 's/ trixie / trixie-backports /p' "$root/etc/apt/sources.list" >"$root/etc/apt/sources.list.d/backports.list"
    inside apt-get update -qq
    inside apt-get install -y -qq --no-install-recommends --target-release trixie-backports \
        qgis python3-qgis python3-venv python3-pip python3-scipy \
        xvfb xauth gdal-bin git qttools5-dev-tools fonts-dejavu-core
    touch "$root/.has-qgis"
fi
cp --dereference /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/certs/"

inside /usr/bin/python3 tools/make_venv.py /opt/venv test
inside "$@"
