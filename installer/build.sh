#!/usr/bin/env bash
# Makes this platform's packages under target/. docs/installing.md lists them.
set -euo pipefail
cd "$(dirname "$0")/.."
work=target/installer

case $(uname -s) in
  Linux) system=Linux name=nestbench icon=resources/nestbench/icon.png ;;
  Darwin) system=Mac name=Nestbench icon=installer/icon.icns ;;
  *) system=Windows name=Nestbench icon=installer/icon.ico ;;
esac
case $(uname -m) in
  arm64 | aarch64) processor=aarch64 ;;
  *) processor=x86_64 ;;
esac
export work system processor release

installer/system-packages.sh --window fakeroot binutils xvfb xauth
rm -rf $work target/nestbench[-_][0-9]* target/Nestbench-*
mvn -B -q -DskipTests package
version=$(java -jar target/nestbench.jar --version | tr -dc '0-9.')
mkdir -p $work
installer/licences.sh

# The Java that ships is the one in PACKAGED_JDK, or else a system's JDK 25, or else the one on the path.
for jdk in ${PACKAGED_JDK:+"$PACKAGED_JDK"} /usr/lib/jvm/*-25-*; do
  [[ ! -x $jdk/bin/jlink ]] || { PATH=$jdk/bin:$PATH && break; }
done
release=$(jlink --version | grep -o '^[0-9]*')
installer/runtime.sh "$version"
installer/train.sh

about=(--name "$name" --app-version "$version" --vendor Nestbench --description "Plans how sheets of wood, metal and glass get cut")
program=(--icon "$icon" --input "$work/extras" --runtime-image "$work/runtime" --module nestbench/nestbench.Main)
# shellcheck disable=SC2016
((release < 25)) || program+=(--java-options '-XX:AOTCache=$APPDIR/nestbench.aot')
[[ $system != Windows ]] || program+=(--add-launcher nestbench-cli=installer/console.properties)
[[ $system == Mac ]] || jpackage --type app-image "${about[@]}" "${program[@]}" --dest $work/image

case $system in
  Linux)
    # jpackage's launcher asks dpkg which package it is in, which takes as long as a solve.
    install installer/linux/nestbench $work/image/nestbench/bin/nestbench
    rm -f $work/image/nestbench/lib/libapplauncher.so
    tar -czf "target/nestbench-$version-linux-$processor.tar.gz" --owner 0 --group 0 -C $work/image nestbench
    installer/linux/deb.sh "${about[@]}"
    ;;
  Mac)
    # File types go into the application's own Info.plist, so it cannot come from an image made without them.
    jpackage --type dmg "${about[@]}" "${program[@]}" --file-associations installer/job-files.properties --dest target
    ;;
  Windows)
    jar --create --no-manifest --file "target/nestbench-$version-windows-$processor.zip" -C $work/image Nestbench
    # The id stays the same from release to release, so that a new one replaces the old. Made from the image, the
    # installer would ignore console.properties, and put the console's launcher in the menu too.
    jpackage --type msi "${about[@]}" "${program[@]}" --file-associations installer/job-files.properties --dest target \
      --win-menu --win-shortcut --win-upgrade-uuid 5f0c7d52-3b8e-4a41-9c56-7e2a1d94b6f3
    ;;
esac
du -h target/[nN]estbench[-_][0-9]*
