#!/usr/bin/env bash
# Packages target/listwright.jar with a trimmed Java runtime, for the system that this runs on.
# Usage: packaging/package.sh app-image|zip|deb|msi|dmg      (after mvn package; on Windows, from Git Bash)
set -euo pipefail
cd "$(dirname "$0")/.."
type=${1:?Name a type: app-image, zip, deb, msi or dmg}
[[ -f target/listwright.jar ]] || { echo "Run mvn package first." >&2; exit 2; }

# A zip is an image in an archive.
format=${type/zip/app-image}
system=$(uname -s)
run() { "$@"; }
if [[ -n ${WINDOWS_JDK:-} ]]; then
  # packaging/wine.sh builds the Windows packages with the tools of a Windows JDK.
  system=Windows
  run() { WINEPATH=$(winepath -w "$WINDOWS_JDK/bin") wine "$1.exe" "${@:2}" </dev/null 2>&1 | cat; }
fi
if [[ $type == zip && $system =~ Darwin|Linux ]]; then
  echo "The zip is for Windows. Use app-image here, or packaging/wine.sh zip." >&2
  exit 2
fi

work=target/packaging
version=$(java -jar target/listwright.jar --version | tr -d '\r' | cut -d' ' -f2)
rm -rf "$work"
mkdir -p "$work/input" "$work/module" "$work/training"
cp LICENSE NOTICE.md "$work/input"

# A class archive of a jar is valid only while that jar keeps its path and its date. One of a module in the runtime is
# valid anywhere, so the jar becomes such a module.
module=dev.listwright
(cd "$work/module" && jar --extract --file ../../listwright.jar && rm -r META-INF/versions)
{
  sed '$d' packaging/module-info.java
  for file in "$work"/module/META-INF/services/*; do
    echo "provides $(basename "$file") with $(grep -v '^#' "$file" | tr -d '\r' | grep . | paste -s -d , -);"
  done
  echo "}"
} >"$work/module-info.java"
javac -nowarn --release 17 --patch-module "$module=$work/module" -d "$work/module" "$work/module-info.java"

# JavaFX finds native libraries in the runtime, and so need not unpack them into the user's folder. Outside Windows only
# WebKit goes there, since jpackage would make a .deb depend on this machine's versions of all that GTK links to.
mkdir "$work/native"
find "$work/module" -maxdepth 1 \( -name '*.dll' -o -name 'libjfxwebkit.*' \) -exec mv {} "$work/native" \;
run jlink --output "$work/runtime" --strip-debug --no-header-files --no-man-pages --compress=2 \
  --module-path "$work/module" --add-modules $module
case $system in
  Linux | Darwin) mv "$work"/native/* "$work/runtime/lib" ;;
  *) mv "$work/native" "$work/runtime/bin/javafx" ;;
esac

# The archive holds the classes that the window and a command have been seen to load.
java=$work/runtime/bin/java
run "$java" "-XX:DumpLoadedClassList=$work/window.classes" --module $module/$module.ui.TrainingRun "$work/training"
run "$java" "-XX:DumpLoadedClassList=$work/command.classes" --module $module/$module.cli.Listwright \
  lint "$work/training/training.listwright" >/dev/null
cat "$work/runtime/lib/classlist" "$work"/*.classes | tr -d '\r' | grep -v '^#' | sed 's/ id: .*//' | awk '!seen[$0]++' >"$work/classlist"
run "$java" -Xshare:dump "-XX:SharedClassListFile=$work/classlist" --add-modules $module >"$work/dump.log"

options=(--type "$format" --dest target/dist --input "$work/input" --module "$module/$module.cli.Listwright"
  --runtime-image "$work/runtime" --vendor Listwright --description "An offline designer for SharePoint list formatting")
# A heap that starts small grows only as far as a design needs.
options+=(--java-options -XX:+UseSerialGC --java-options -Xms64m)
# The optimising compiler waits for code that stays hot, and leaves the processor to the start.
for threshold in Invocation=30000 MinInvocation=4000 Compile=60000 BackEdge=200000; do
  options+=(--java-options "-XX:Tier4${threshold/=/Threshold=}")
done
[[ $format == app-image ]] || options+=(--license-file LICENSE --file-associations packaging/design.properties)

case $system in
  Linux)
    name=listwright
    # The C library keeps what the compiler has freed, unless it is asked for it. Java has this option since 17.0.9.
    options+=(--java-options -XX:+IgnoreUnrecognizedVMOptions --java-options -XX:TrimNativeHeapInterval=5000)
    options+=(--icon icons/application/listwright.png --resource-dir packaging/linux)
    [[ $format == app-image ]] || options+=(--linux-shortcut --linux-app-category devel
      --linux-package-deps "libgtk-3-0 | libgtk-3-0t64, libxtst6, fonts-dejavu-core")
    ;;
  Darwin)
    name=Listwright
    options+=(--icon icons/application/listwright.icns --mac-package-identifier dev.listwright)
    # macOS refuses a version that starts with 0.
    [[ $version != 0.* ]] || version=1.${version#0.}
    ;;
  *)
    name=Listwright
    options+=(--icon icons/application/listwright.ico --add-launcher listwright-cli=packaging/console.properties)
    # The upgrade code must never change, or a new version would install beside the old one.
    [[ $format == app-image ]] || options+=(--win-menu --win-menu-group Listwright --win-dir-chooser --win-per-user-install
      --win-upgrade-uuid 6f1d2c0e-8a47-4b53-9d1e-3c5b7a90e2f4)
    ;;
esac

[[ $format != app-image ]] || rm -rf "target/dist/$name" "target/dist/$name.app"
run jpackage --name "$name" --app-version "$version" "${options[@]}"
if [[ $type == zip ]]; then
  jar --create --no-manifest --file "target/dist/$name-$version-windows-portable.zip" -C target/dist "$name"
fi
ls target/dist
