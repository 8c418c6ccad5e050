import { range } from '../../numbers.js';
import { against, colourAt, inksOf, packColour, type Rgba, WHITE } from '../../picture/palette.js';
import { type Canvas, nothingInView } from '../common/canvas.js';
import type { Style } from '../common/options.js';
import type { RowSource } from '../common/resolve.js';
import { type Histogram, rowOf } from './histogram.js';

/** Tones that the table holds, evenly spaced in log-density, by the picture's bits. */
const TONES = { 8: 512, 16: 2 ** 14 };
/** Counts below this are looked up, which spares nearly all of the logarithms. */
const SMALL_COUNTS = 4096;
/** Where maps overlap, their inks blend in this many steps. */
const BLENDS = 256;
/** The share of lit cells that are below full brightness. The rest are hot spots, such as fixed points. */
const WHITE_POINT = 0.998;
/** About this many cells are looked at to find the white point. */
const PROBES = 2 ** 14;

/** Gives each cell a colour. Brightness goes with the logarithm of the density, up to the count `white`. */
export function toneMap(
  histogram: Histogram,
  { columns }: Canvas,
  style: Style,
  maps: number,
  white = whitePoint(histogram),
): RowSource {
  const { stride, lefts } = histogram;
  const tones = tableOfTones(style);
  const perLog = (tones.length - 1) / Math.log1p(white);
  const blendsAMap = Math.ceil(BLENDS / maps);
  const blends = stride === 2 ? inksOf(style, (maps - 1) * blendsAMap + 1) : [];
  const packedBy = (pack: (colour: Rgba) => number): ((row: number) => Int32Array) => {
    const table = Int32Array.from(tones, pack);
    const inks = blends.map((ink) => pack(ink) & 0xffffff);
    const shade = (count: number): number =>
      table[Math.min(table.length - 1, Math.round(perLog * Math.log1p(count)))];
    const small = new Int32Array(SMALL_COUNTS).map((_, count) => count && shade(count));
    const line = new Int32Array(columns);
    return (row) => {
      const words = rowOf(histogram, row);
      const cells = line.subarray(0, words.length / stride);
      for (let x = 0, at = 0; x < cells.length; x++, at += stride) {
        const count = words[at];
        cells[x] = count < SMALL_COUNTS ? small[count] : shade(count);
        if (stride === 1 || count === 0) continue;
        cells[x] =
          (cells[x] & 0xff000000) |
          inks[Math.min(inks.length - 1, Math.round((words[at + 1] / count) * blendsAMap))];
      }
      return cells;
    };
  };
  const cellsOf = packedBy((colour) => packColour(colour));
  const residuesOf = style.bits === 16 ? packedBy(packResidues) : undefined;
  return (row) => ({ left: lefts[row] / stride, cells: cellsOf(row), residues: residuesOf?.(row) });
}

const packResidues = (colour: Rgba): number =>
  packColour(colour.map((value) => Math.floor(256 * (value - Math.round(value))) & 255));

export function whitePoint({ words, stride }: Histogram): number {
  const probe = (step: number): number[] => {
    const lit: number[] = [];
    for (let i = 0; i < words.length; i += step * stride) if (words[i] !== 0) lit.push(words[i]);
    return lit;
  };
  const some = probe(1 + 2 * Math.floor(words.length / PROBES / 2));
  const lit = some.length < 256 ? probe(1) : some;
  if (lit.length === 0) throw nothingInView();
  return Uint32Array.from(lit).sort()[Math.floor(WHITE_POINT * (lit.length - 1))];
}

function tableOfTones({ colour, ramp, background, gamma, bits }: Style): Rgba[] {
  const suited = against(ramp, background);
  const faded = ([r, g, b, a]: Rgba, opacity: number): Rgba => [r, g, b, a * Math.min(1, opacity)];
  return range(TONES[bits]).map((i) => {
    const tone = (i / (TONES[bits] - 1)) ** (1 / gamma);
    if (colour === 'mask') return WHITE;
    // Sparse cells fade into the background, whatever it is, and that smooths the edges too.
    return colour === 'map' ? faded(WHITE, 0.25 + tone) : faded(colourAt(suited, tone), 0.4 + 2 * tone);
  });
}
