#!/usr/bin/env bash
# Makes the application's icon for each platform from its SVG. Needs rsvg-convert, ImageMagick and png2icns.
set -euo pipefail
cd "$(dirname "$0")/../application"
sizes=$(mktemp -d)
trap 'rm -r "$sizes"' EXIT
for size in 16 32 48 128 256 512; do rsvg-convert -w $size listwright.svg -o "$sizes/$size.png"; done
cp "$sizes/256.png" listwright.png
convert "$sizes"/{16,32,48,256}.png listwright.ico
png2icns listwright.icns "$sizes"/{16,32,128,256,512}.png
