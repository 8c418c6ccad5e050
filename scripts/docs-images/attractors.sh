#!/usr/bin/env bash
# Draws the pictures of docs/attractors.md, docs/theory-tools.md and docs/fit.md. Build first.
set -euo pipefail
cd "$(dirname "$0")/../.."
out=docs/images/attractors
work="$(mktemp -d)"
trap 'rm -r "$work"' EXIT
mkdir -p "$out"

fic() { node dist/cli/fic.js "$@" --quiet; }
tile() { fic render "${@:2}" --size 200 -o "$out/$1.png"; }

for name in fern mutant-fern leaning-fern fern-3d tree sierpinski square carpet pentagon \
  koch koch-snowflake cantor dragon levy mandelbrot newton; do
  tile "$name" "$name"
done
tile no-repeat --polygon 4 --rule no-repeat
tile no-opposite --polygon 4 --rule no-opposite
tile no-neighbour --polygon 5 --rule no-neighbour
tile negative --polygon 3 --ratio -0.5
tile depth-3 sierpinski --depth 3 --start triangle
tile line-start dragon --depth 7 --start line
tile picture-start carpet --depth 1 --start "$out/newton.png"
tile escape pentagon --method escape --colour map
tile deep dragon --view -1e-9,-1e-9,1e-9,1e-9 --colour density --palette ice
tile seahorses mandelbrot --view -0.7536,0.105,-0.7336,0.125
fic render sierpinski --method hutchinson --depth 6 --size 200 --animate "$out/steps.gif" -o "$work/last.png"

tile stage-2 koch-snowflake --outline --depth 2
tile koch-square koch --sides 4 --depth 3
tile dragon-line dragon --outline --depth 8
fic render koch-snowflake --outline --size 200 --animate "$out/stages.gif" -o "$work/last.png"
fic render sierpinski --start 1.1,0.8 --size 420x330 -o "$out/walk.png"
fic render --vertices '0,0 4,0 1,3' --start 5,3 --colour time --size 420x330 --animate "$out/walk.gif" -o "$work/last.png"

fic render sierpinski --orbit '12(123)' --size 400x360 -o "$out/orbit.png"
fic render fern leaning-fern --v-variable 2 --samples 4 --size 720x260 -o "$out/ferns.png"
fic render sierpinski sierpinski-third --v-variable 2 --samples 3 --size 720x220 -o "$out/triangles.png"
fic cobweb --parameter 3.741 -o "$out/cobweb.svg"

fic render fern --colour mask --size 300 -o "$work/fern.png"
fic fit "$work/fern.png" --maps 4 --preview "$out/fit-fern.png"
npx tsx scripts/docs-images/leaf.ts "$work/leaf.png"
fic fit "$work/leaf.png" --maps 6 --preview "$out/fit-leaf.png"
