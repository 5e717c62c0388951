#!/usr/bin/env bash
# Installs Bindery in each way that users do, in the folder given, and builds a site with each install.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
cd "$1"

tarball=$PWD/$(npm pack --silent "$checkout")
install() { npm install --loglevel=error --no-audit --no-fund "$@" >/dev/null; }
listing() { find "$1" -printf '%p %s %T@\n' | sort; }

# Root may write anywhere, so what shows that the package was left alone is its listing.
try() {
  local name=$1 command=$2 package=$3 before
  chmod -R a-w "$package"
  before=$(listing "$package")
  "$command" build --out "site-$name"
  test -s "site-$name/bindings/pinctrl/qcom,sdm845-pinctrl/index.html"
  test -s "site-$name/guides/sources/index.html"
  test -s "site-$name/pagefind/pagefind.js"
  [ "$before" = "$(listing "$package")" ] || { echo "the $name install wrote into its own package" >&2; exit 1; }
  chmod -R u+w "$package"
}

for name in local git; do
  mkdir "$name"
  echo '{ "private": true, "type": "module" }' >"$name/package.json"
done
install --prefix local "$tarball"
try local local/node_modules/.bin/bindery local/node_modules/dt-bindery
install --global --prefix "$PWD/global" "$tarball"
try global global/bin/bindery global/lib/node_modules/dt-bindery
install --prefix git "git+file://$checkout"
try git git/node_modules/.bin/bindery git/node_modules/dt-bindery

# The same input gives the same bytes, wherever the package lies.
diff -r site-local site-global

# A program loads bindings, on whatever Node the machine has, and its types are there.
(cd local && node --input-type=module -e "
  import { load } from 'dt-bindery';
  if ((await load('node_modules/dt-bindery/content/bindings')).length === 0) process.exit(1);")
test -s local/node_modules/dt-bindery/lib/types/index.d.ts

# An existing Astro site mounts the bindings: enough of them that threads are started.
cp -r "$checkout/test/host-site/." local
for number in $(seq 400); do
  printf 'Part %s\n\nRequired properties:\n- compatible: "acme,p%s"\n' "$number" "$number" >"local/hardware/p$number.txt"
done
(cd local && ASTRO_TELEMETRY_DISABLED=1 npx --no-install astro build --silent)
test -s local/dist/hardware/bindings/sound/acme,codec/index.html
grep -q acme,p400 local/dist/hardware/bindings/p400/index.html
