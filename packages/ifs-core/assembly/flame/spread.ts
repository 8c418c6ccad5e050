// Turns a row of cells into light, and spreads that over pixels. src/flame/draw/develop.ts lays out the memory.
// A cell and a pixel are both red, green, blue and opacity in f32.
import { log, lowWord, ROUNDER } from './math';

const UNIT: f64 = 1024;
/** A stamp is its offset in the band, its width and height, and the address of its weights. */
const STAMP: usize = 16;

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
let bandWidth: usize = 0;
let density: f64 = 0;
let gain: f64 = 0;
let lastRung: i32 = 0;
let steepness: f64 = 0;

/**
 * A cell's opacity times `toDensity` is its density, whose logarithm times `toLight` is its light. Among n points,
 * it takes the stamp on rung `perLog` × log n, or on the last.
 */
export function setSpread(
  cellsAPixel: u32,
  width: u32,
  toDensity: f64,
  toLight: f64,
  rungs: i32,
  perLog: f64,
): void {
  supersample = cellsAPixel;
  bandWidth = 16 * width;
  density = toDensity;
  gain = toLight;
  lastRung = rungs - 1;
  steepness = perLog;
}

/** Counts the points in a pixel's area around a cell, from the sums of the columns that begin at `sums`. */
function rungAt(sums: usize): i32 {
  if (lastRung === 0) return 0;
  const side = supersample | 1;
  let sum: f32 = 0;
  for (let i: u32 = 0; i < side; i++) sum += load<f32>(sums + 4 * i);
  const points = ceil((<f64>sum * (supersample * supersample)) / (UNIT * (side * side)));
  const rung = steepness * inline.always(log(points));
  return rung < lastRung ? lowWord(rung + ROUNDER) : lastRung;
}

/** `stamps` has those for this row of a pixel: for each of the pixel's columns, one on each rung. */
export function spread(cell: usize, pixels: u32, sums: usize, stamps: usize, band: usize): void {
  for (const end = band + 16 * pixels; band < end; band += 16) {
    for (let phase: u32 = 0; phase < supersample; phase++, cell += 16, sums += 4) {
      const opacity = <f64>load<f32>(cell, 12);
      if (opacity === 0) continue;
      const x = opacity * density;
      // The series keeps the precision that adding 1 would lose.
      const logarithm = x < 1e-4 ? x * (1 - x / 2) : inline.always(log(1 + x));
      const light = f32x4.mul(v128.load(cell), f32x4.splat(<f32>((gain * logarithm) / opacity)));
      press(stamps + STAMP * (phase * (lastRung + 1) + rungAt(sums)), light, band);
    }
  }
}

function press(stamp: usize, light: v128, pixel: usize): void {
  const width = 16 * load<u32>(stamp, 4);
  let weight = load<usize>(stamp, 12);
  let left = pixel + load<usize>(stamp);
  for (let rows = load<u32>(stamp, 8); rows > 0; rows--, left += bandWidth) {
    for (let at = left; at < left + width; at += 16, weight += 4)
      v128.store(at, f32x4.add(v128.load(at), f32x4.mul(light, v128.load32_splat(weight))));
  }
}
