#!/usr/bin/env bash
# For build.sh: makes the .deb from the application's image. The arguments go to jpackage.
# shellcheck disable=SC2154
set -euo pipefail
tree=$work/deb/tree

# jpackage finds the libraries that are linked, but not those that are loaded by name, nor a font.
DPKG_DEB_COMPRESSOR_TYPE=none jpackage --type deb "$@" --app-image "$work/image/nestbench" --dest "$work/deb" \
  --linux-app-release 1 --linux-app-category misc --linux-deb-maintainer nestbench@localhost \
  --linux-package-deps 'libgtk-3-0, libpango-1.0-0, libpangoft2-1.0-0, fontconfig, fonts-dejavu-core'
package=$(basename "$work"/deb/*.deb)
dpkg-deb --raw-extract "$work/deb/$package" "$tree"

# jpackage registers the menu entry in scripts, which fail on a machine with no desktop. Plain files need none.
rm "$tree"/DEBIAN/{pre,post}{inst,rm}
install -D -m 644 installer/linux/nestbench.desktop -t "$tree/usr/share/applications"
install -D -m 644 installer/linux/nestbench-mime.xml "$tree/usr/share/mime/packages/nestbench.xml"
install -D -m 644 resources/nestbench/icon.png "$tree/usr/share/icons/hicolor/256x256/apps/nestbench.png"
install -D -m 644 docs/licences.md "$tree/usr/share/doc/nestbench/copyright"
rm -rf "$tree/opt/nestbench/share"
mkdir -p "$tree/usr/bin"
ln -s /opt/nestbench/bin/nestbench "$tree/usr/bin/nestbench"
sed -i '/^Depends:/a Recommends: cups-bsd, shared-mime-info, desktop-file-utils\nSuggests: fonts-noto-core, fonts-noto-cjk' "$tree/DEBIAN/control"
chmod -R u+w,go+rX,go-w "$tree"

dpkg-deb --root-owner-group -Zxz -z3 --build "$tree" "target/$package" >/dev/null
