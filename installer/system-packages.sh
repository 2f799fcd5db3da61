#!/usr/bin/env bash
# Installs those of the named Debian packages that are missing. On other systems it does nothing.
# --window stands for those that the window needs.
set -euo pipefail
command -v dpkg-query >/dev/null || exit 0

if [[ $1 == --window ]]; then
  set -- libgtk-3-0 libxtst6 libxxf86vm1 libgl1 libharfbuzz0b fontconfig fonts-dejavu-core "${@:2}"
fi
installed=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' | grep '^installed' | tr ' ,' '\n\n')
missing=()
for package in "$@"; do
  grep -qxF "$package" <<<"$installed" || missing+=("$package")
done
((${#missing[@]})) || exit 0

echo "Installing ${missing[*]}"
as_root=()
((EUID == 0)) || as_root=(sudo)
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
