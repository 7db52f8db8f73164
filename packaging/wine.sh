#!/usr/bin/env bash
# Builds and runs the Windows version on Linux, under Wine.
# It needs Debian's wine, wine64 and fonts-freefont-ttf, micromamba, and a display or xvfb-run.
# Usage: packaging/wine.sh zip                  builds the portable zip
#        packaging/wine.sh run [ARGUMENT]...    unpacks that zip, and runs the window or a command from it
#        packaging/wine.sh test [OPTION]...     runs the tests on a Windows JDK; options go to Maven
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/listwright/wine
export WINEPREFIX=$cache/prefix WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" WINDOWS_JDK=$cache/jdk/Library/lib/jvm

[[ -d $WINDOWS_JDK ]] || micromamba create --yes --quiet --prefix "$cache/jdk" --platform win-64 --channel conda-forge openjdk=17
if [[ ! -d $WINEPREFIX ]]; then
  wine wineboot --init
  wine winecfg -v win10
  # Wine's font for windows is missing, and JavaFX then draws its text in Symbol. FreeSans stands in for Segoe UI, whose
  # name has the same length.
  stand_in() {
    perl -0777 -pe 's/F(\0?)r\1e\1e\1S\1a\1n\1s/join($1, split(m{}, "Segoe UI"))/ge' \
      "/usr/share/fonts/truetype/freefont/$1" >"$WINEPREFIX/drive_c/windows/Fonts/$2"
    wine reg add 'HKLM\Software\Microsoft\Windows NT\CurrentVersion\Fonts' /v "$3 (TrueType)" /d "$2" /f
  }
  stand_in FreeSans.ttf segoeui.ttf "Segoe UI"
  stand_in FreeSansBold.ttf segoeuib.ttf "Segoe UI Bold"
  # A LOGFONTW: the height, the weight and the name.
  wine reg add 'HKCU\Control Panel\Desktop\WindowMetrics' /v MessageFont /t REG_BINARY /f \
    /d "$(perl -e 'print unpack "H*", pack "l5 x8 a64", -12, 0, 0, 0, 400, "Segoe UI" =~ s/(.)/$1\0/gr')"
  wineserver --wait
fi

# The jar gets Windows' JavaFX, so it is built in a copy of the project.
maven() {
  mkdir -p "$cache/project"
  find "$cache/project" -mindepth 1 -maxdepth 1 ! -name target -exec rm -rf {} +
  tar --create --directory "$project" --exclude ./target --exclude ./.git . | tar --extract --directory "$cache/project"
  cd "$cache/project"
  mvn --batch-mode --no-transfer-progress -Dquick -Djavafx.platform=win "$@"
}

case ${1:?Name a step: zip, run or test} in
  zip)
    maven --quiet -Dmaven.test.skip package
    packaging/package.sh zip
    mkdir -p "$project/target/dist"
    cp target/dist/*.zip "$project/target/dist"
    # Wine lingers on this display, and a program that joined it after xvfb-run had ended would die.
    wineserver --wait
    ;;
  run)
    folder="$WINEPREFIX/drive_c/Outils préférés"
    mkdir -p "$folder"
    (cd "$folder" && jar --extract --file "$project"/target/dist/*-windows-portable.zip)
    # With Wine's Direct3D, any JavaFX program aborts at its first WebView.
    JAVA_TOOL_OPTIONS=-Dprism.order=sw wine "$folder/Listwright/listwright-cli.exe" "${@:2}" </dev/null 2>&1 | cat
    ;;
  test)
    # Surefire starts a program named java, in a folder named bin.
    mkdir -p "$cache/bin"
    printf '#!/usr/bin/env bash\nwine "%s/bin/java.exe" "$@" </dev/null 2>&1 | cat\n' "$WINDOWS_JDK" >"$cache/bin/java"
    chmod +x "$cache/bin/java"
    maven -Pwine "-Djvm=$cache/bin/java" -Dsurefire.useManifestOnlyJar=true "${@:2}" test
    ;;
  *)
    echo "$1 is not a step. Name zip, run or test." >&2
    exit 2
    ;;
esac
