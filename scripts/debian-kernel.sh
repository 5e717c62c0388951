#!/usr/bin/env bash
# Unpacks the bindings, boards and headers of Debian's linux-source-6.12 into a folder. Exits 3 where apt has no such package.
set -euo pipefail
package=linux-source-6.12
mkdir -p "$1"
cd "$1"

tarball=/usr/src/$package.tar.xz
if [ ! -f "$tarball" ]; then
  command -v apt-get > /dev/null || exit 3
  [ "$(id -u)" = 0 ] && apt=(apt-get) || apt=(sudo --non-interactive apt-get)
  "${apt[@]}" update -qq || true
  apt-cache show "$package" > /dev/null 2>&1 || exit 3
  command -v xz > /dev/null || "${apt[@]}" install -y -qq xz-utils
  apt-get download -qq "$package"
  dpkg-deb --extract "$package"_*.deb deb
  tarball=deb$tarball
fi
tar -xf "$tarball" --strip-components=1 --wildcards \
  '*/Documentation/devicetree/bindings' '*/arch/*/boot/dts' '*/include/dt-bindings' '*/include/uapi/linux/input-event-codes.h'
rm -rf deb ./*.deb
