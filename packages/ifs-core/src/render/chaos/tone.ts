import { against, colourAt, inksOf, packColour, WHITE } from '../../picture/palette.js';
import { type Canvas, nothingInView } from '../common/canvas.js';
import type { RowSource } from '../common/develop.js';
import type { Style } from '../common/options.js';
import { type Histogram, rowOf } from './histogram.js';

/** Tones that the table holds, evenly spaced in log-density. */
const TONES = 512;
/** Counts below this are looked up, which spares nearly all of the logarithms. */
const SMALL_COUNTS = 4096;
/** Where maps overlap, their inks blend in this many steps. */
const BLENDS = 256;
/** The share of lit cells that are below full brightness. The rest are hot spots, such as fixed points. */
const WHITE_POINT = 0.998;
/** About this many cells are looked at to find the white point. */
const PROBES = 2 ** 14;

/** Gives each cell a colour. Brightness goes with the logarithm of the density. */
export function toneMap(histogram: Histogram, { columns }: Canvas, style: Style, maps: number): RowSource {
  const { stride, lefts } = histogram;
  const perLog = (TONES - 1) / Math.log1p(whitePoint(histogram));
  const tones = tableOfTones(style);
  const shade = (count: number): number => tones[Math.min(TONES - 1, Math.round(perLog * Math.log1p(count)))];
  const small = new Int32Array(SMALL_COUNTS).map((_, count) => count && shade(count));
  const blendsAMap = Math.ceil(BLENDS / maps);
  const inks =
    stride === 2 ? inksOf(style, (maps - 1) * blendsAMap + 1).map((ink) => packColour(ink, 0)) : [];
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
    return { left: lefts[row] / stride, cells };
  };
}

function whitePoint({ words, stride }: Histogram): number {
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

function tableOfTones({ colour, ramp, background, gamma }: Style): Int32Array {
  const suited = against(ramp, background);
  return new Int32Array(TONES).map((_, i) => {
    const tone = (i / (TONES - 1)) ** (1 / gamma);
    if (colour === 'mask') return packColour(WHITE);
    // Sparse cells fade into the background, whatever it is, and that smooths the edges too.
    if (colour === 'map') return packColour(WHITE, Math.min(1, 0.25 + tone));
    return packColour(colourAt(suited, tone), Math.min(1, 0.4 + 2 * tone));
  });
}
