#!/usr/bin/env bash
# For build.sh: links the jar and the parts of Java that it needs into one runtime.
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

javac -d "$module" --module-version "$version" --patch-module "nestbench=$module" installer/{module-info,Training}.java
options=$(grep -v '^#' installer/java-options | tr '\n' ' ')
((release < 25)) || options+=$(grep -v '^#' installer/java-25-options | tr '\n' ' ')
jlink --module-path "$module" --add-modules nestbench --output "$runtime" --no-header-files --no-man-pages --add-options=" $options"
natives=$runtime/lib
[[ $system != Windows ]] || natives=$runtime/bin
for library in "$work"/javafx/*; do
  [[ -e $natives/${library##*/} ]] || cp "$library" "$natives/"
done
