#!/usr/bin/env bash
# For build.sh: links the jar and the parts of Java that it needs into one runtime, and makes that quick to start.
# shellcheck disable=SC2154
set -euo pipefail
version=$1
module=$work/module
runtime=$work/runtime

mkdir -p "$module" "$work/sqlite"
(cd "$module" && jar --extract --file ../../nestbench.jar)
rm -rf "$module"/META-INF/{versions,native-image,maven,services} "$module/javafx-swt.jar"

# SQLite brings native code for twenty platforms.
mv "$module/org/sqlite/native/$system/$processor" "$work/sqlite/"
rm -rf "$module/org/sqlite/native"
mkdir -p "$module/org/sqlite/native/$system"
mv "$work/sqlite/$processor" "$module/org/sqlite/native/$system/"

# JavaFX finds its native code beside Java's, and so need not unpack it into each user's home.
mkdir "$work/javafx"
find "$module" -maxdepth 1 \( -name '*.so' -o -name '*.dylib' -o -name '*.dll' \) -exec mv {} "$work/javafx/" \;

javac -d "$module" --module-version "$version" --patch-module "nestbench=$module" installer/module-info.java
jlink --module-path "$module" --add-modules nestbench --output "$runtime" --no-header-files --no-man-pages \
  --add-options=" $(grep -v '^#' installer/java-options | tr '\n' ' ')"
natives=$runtime/lib
[[ $system != Windows ]] || natives=$runtime/bin
for library in "$work"/javafx/*; do
  [[ -e $natives/${library##*/} ]] || cp "$library" "$natives/"
done

# Class data sharing: the classes that these runs load are stored ready for use. Since they come from the runtime
# itself, the archive holds wherever it is installed. A command that fails here also fails the build.
scratch=$(cd "$work" && mkdir scratch && cd scratch && pwd)
runs=0
train() {
  runs=$((runs + 1))
  "$runtime/bin/java" -XX:DumpLoadedClassList="$scratch/$runs.classes" -m nestbench/nestbench.Main "$@" >/dev/null
}
train solve samples/kitchen.json --time 1 --plan "$scratch/plan.json" --xlsx "$scratch/parts.xlsx" --csv "$scratch/parts.csv" \
  --pdf "$scratch/sheets.pdf" --labels "$scratch/labels.pdf" --png "$scratch/layouts.png"
train import "$scratch/parts.xlsx" --out "$scratch/job.json" 2>/dev/null
train import "$scratch/parts.csv" --out "$scratch/job.json" 2>/dev/null
train stock add samples/kitchen.json --stock "$scratch/stock.db"

if [[ $system == Linux ]]; then
  # The window runs until it is ended, so running out of time is its success.
  XDG_CONFIG_HOME=$scratch xvfb-run --auto-servernum timeout 12 "$runtime/bin/java" -XX:DumpLoadedClassList="$scratch/window.classes" \
    -m nestbench/nestbench.Main "$scratch/plan.json" || [[ $? == 124 ]]
fi
sed 's/ id: .*//' "$scratch"/*.classes | awk '!seen[$0]++' >"$scratch/all"
"$runtime/bin/java" -Xshare:dump -XX:SharedClassListFile="$scratch/all" --add-modules nestbench >"$scratch/dump.log"
