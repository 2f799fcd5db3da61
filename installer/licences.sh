#!/usr/bin/env bash
# For build.sh: gathers the licences of all that ships, and fails on a library that docs/licences.md does not name.
# shellcheck disable=SC2154
set -euo pipefail
licences=$work/extras/licences

mvn -B -q dependency:list dependency:unpack-dependencies -DincludeScope=runtime -DoutputFile="$work/libraries" \
  -Dmdep.useSubDirectoryPerArtifact -Dmdep.unpack.includes='**/*LICENSE*,**/NOTICE*,**/OFL.txt' \
  -DoutputDirectory="$licences" -DmarkersDirectory="$work/markers"
find "$licences" -type d -empty -delete
cp installer/licences/* "$licences/"
cp "$licences"/jackson-core-*/META-INF/LICENSE "$licences/Apache-2.0.txt"
cp docs/licences.md "$licences/README.md"

grep ':jar:' "$work/libraries" | cut -d: -f2 | sort -u | while read -r library; do
  grep -qF "\`$library\`" docs/licences.md || { echo "docs/licences.md does not name $library." >&2 && exit 1; }
done
