#!/bin/sh
# Redraws the gallery's thumbnails. Needs jq, ImageMagick, and the jar that `mvn package` builds.
# Usage: samples/thumbnails/update.sh [NAME...], with names as in index.txt; by default, all of them.
set -eu
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
[ $# -gt 0 ] || set -- $(grep -v '^#' samples/index.txt)

for name; do
  # A lesson is shown as it ends.
  jq '.formatters = (.lesson[-1].formatters // .formatters)' "samples/$name.listwright" > "$work/${name##*/}.listwright"
done
mkdir "$work/png"
${LISTWRIGHT:-java -jar target/listwright.jar} render "$work"/*.listwright --format png --width 720 --now 2026-03-18T10:00:00Z -o "$work/png"
for name; do
  name=${name##*/}
  # A list of few columns leaves the right of the page empty, so it is cropped closer. The gallery shows the title itself.
  frame=$(jq -r '(.formatters[0] | .kind == "column" or .formatter.additionalRowClass) as $table | (.fields | length) as $columns
    | if .formatters[0].kind | test("form|condition") then "720x360" elif $table and $columns <= 3 then "540x270+4+49" elif $table and $columns == 4 then "620x310+4+49" else "720x360+0+49" end' "$work/$name.listwright")
  convert "$work/png/$name.png" -background white -extent "$frame" -resize 480x240 -white-threshold 98% +dither -colors 255 -strip "PNG8:samples/thumbnails/$name.png"
done
