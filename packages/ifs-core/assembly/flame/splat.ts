// Turns a row of cells into light, and splats that over pixels. src/flame/draw/density.ts lays out the memory.
// A cell and a pixel are both red, green, blue and opacity in f32.
import { log, lowWord, ROUNDER } from './math';

const UNIT: f64 = 1024;
/** A footprint is five words: its left and top, its width and height, and the address of its weights, or 0 if it is not made yet. */
const FOOTPRINT: usize = 20;

declare function makeFootprint(footprint: usize): void;

/** Makes a row of the histogram's whole numbers into cells, where it lies. */
export function toCells(row: usize, columns: u32): void {
  for (const end = row + 16 * columns; row < end; row += 16)
    v128.store(row, f32x4.convert_i32x4_s(v128.load(row)));
}

/** Adds up the opacities of `count` rows that lie one after another, into an f32 for each column. */
export function sumColumns(rows: usize, count: u32, columns: u32, sums: usize): void {
  for (let column: u32 = 0; column < columns; column++) {
    let sum: f32 = 0;
    for (let row: u32 = 0; row < count; row++) sum += load<f32>(rows + 16 * (row * columns + column), 12);
    store<f32>(sums + 4 * column, sum);
  }
}

let supersample: u32 = 0;
let margin: i32 = 0;
let width: i32 = 0;
let height: i32 = 0;
/** The band is a ring of rows of pixels, whose number is a power of two. */
let band: usize = 0;
let bandMask: i32 = 0;
let density: f64 = 0;
let gain: f64 = 0;
let lastLevel: i32 = 0;
let steepness: f64 = 0;

export function setPicture(
  cellsAPixel: u32,
  beyond: i32,
  across: i32,
  down: i32,
  ring: usize,
  rows: i32,
): void {
  supersample = cellsAPixel;
  margin = beyond;
  width = across;
  height = down;
  band = ring;
  bandMask = rows - 1;
}

/**
 * A cell's opacity times `toDensity` is its density, whose logarithm times `toLight` is its light. Among n points,
 * it takes the footprint of level `perLog` × log n, or of the last.
 */
export function setSplat(toDensity: f64, toLight: f64, levels: i32, perLog: f64): void {
  density = toDensity;
  gain = toLight;
  lastLevel = levels - 1;
  steepness = perLog;
}

/** Counts the points in a pixel's area around a cell, from the sums of the columns that begin at `sums`. */
function levelAt(sums: usize): i32 {
  if (lastLevel === 0) return 0;
  const side = supersample | 1;
  let sum: f32 = 0;
  for (let i: u32 = 0; i < side; i++) sum += load<f32>(sums + 4 * i);
  const points = ceil((<f64>sum * (supersample * supersample)) / (UNIT * (side * side)));
  const level = steepness * inline.always(log(points));
  return level < lastLevel ? lowWord(level + ROUNDER) : lastLevel;
}

/** Spreads a row of cells in the row of pixels `y`. For each cell across a pixel, `footprints` has one of each level. */
export function splat(cell: usize, y: i32, sums: usize, footprints: usize): void {
  for (let x = -margin; x < width + margin; x++) {
    for (let phase: u32 = 0; phase < supersample; phase++, cell += 16, sums += 4) {
      const opacity = <f64>load<f32>(cell, 12);
      if (opacity === 0) continue;
      const d = opacity * density;
      // The series keeps the precision that adding 1 would lose.
      const logarithm = d < 1e-4 ? d * (1 - d / 2) : inline.always(log(1 + d));
      const light = f32x4.mul(v128.load(cell), f32x4.splat(<f32>((gain * logarithm) / opacity)));
      const footprint = footprints + FOOTPRINT * (phase * (lastLevel + 1) + levelAt(sums));
      if (load<usize>(footprint, 16) === 0) makeFootprint(footprint);
      addFootprint(footprint, light, x, y);
    }
  }
}

/** Adds as much of a footprint as falls within the picture. */
function addFootprint(footprint: usize, light: v128, x: i32, y: i32): void {
  const left = x + load<i32>(footprint);
  const top = y + load<i32>(footprint, 4);
  const stride = load<i32>(footprint, 8);
  const from = max(left, 0);
  const count = min(left + stride, width) - from;
  const bottom = min(top + load<i32>(footprint, 12), height);
  let row = max(top, 0);
  let weights = load<usize>(footprint, 16) + 4 * ((row - top) * stride + from - left);
  for (; row < bottom; row++, weights += 4 * stride) {
    const pixels = band + 16 * ((row & bandMask) * width + from);
    for (let i = 0; i < count; i++) {
      const at = pixels + 16 * i;
      v128.store(at, f32x4.add(v128.load(at), f32x4.mul(light, v128.load32_splat(weights + 4 * i))));
    }
  }
}
