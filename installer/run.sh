#!/usr/bin/env bash
# Builds Nestbench and opens its window on the kitchen sample, or passes its arguments to the program.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

"$root/installer/system-packages.sh" --window
(cd "$root" && mvn -B -q -DskipTests package)
(($#)) || set -- "$root/samples/kitchen.json"
exec java -jar "$root/target/nestbench.jar" "$@"
