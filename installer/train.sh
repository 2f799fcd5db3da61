#!/usr/bin/env bash
# For build.sh: makes the runtime quick to start, from one run of Training.java.
# Since the classes come from the runtime itself, what is recorded holds wherever it is installed.
# shellcheck disable=SC2154
set -euo pipefail
java=$work/runtime/bin/java
scratch=$(cd "$work" && mkdir scratch && cd scratch && pwd)

train() {
  local run=("$java" "$1" -m nestbench/nestbench.Training "$scratch")
  [[ $system != Linux ]] || run=(xvfb-run --auto-servernum "${run[@]}" window)
  XDG_CONFIG_HOME=$scratch "${run[@]}" >"$scratch/log" 2>&1 || { tail -n 30 "$scratch/log" >&2 && exit 1; }
}

if ((release >= 25)); then
  # An ahead-of-time cache holds the classes ready linked, and the profiles by which the searches' loops are compiled at once.
  train -XX:AOTCacheOutput="$work/extras/nestbench.aot"
  [[ -s $work/extras/nestbench.aot ]]
else
  echo "Built with Java $release, the program will start and warm up more slowly than with 25." >&2
  train -XX:DumpLoadedClassList="$scratch/classes"
  "$java" -Xshare:dump -XX:SharedClassListFile="$scratch/classes" --add-modules nestbench >"$scratch/dump.log"
fi
