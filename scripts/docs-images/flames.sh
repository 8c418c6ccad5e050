#!/usr/bin/env bash
# Draws the pictures of docs/flames.md. Build first.
set -euo pipefail
cd "$(dirname "$0")/../.."
mkdir -p docs/images/flames

for name in rosette nautilus star crown iris frost; do
  node dist/cli/fic.js render docs/gallery.flame --name "$name" --size 260 --points 15M --quiet \
    -o "docs/images/flames/$name.jpg"
done
