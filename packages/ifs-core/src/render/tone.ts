import { type Canvas, nothingInView } from './canvas.js';
import { type Histogram, patchesOf } from './histogram.js';
import type { Style } from './options.js';
import { against, colourAt, packColour, WHITE } from './palette.js';

/** Tones that the table holds, evenly spaced in log-density. */
const TONES = 512;
/** Counts below this are looked up, which spares nearly all of the logarithms. */
const SMALL_COUNTS = 4096;
/** The share of lit cells that are below full brightness. The rest are hot spots, such as fixed points. */
const WHITE_POINT = 0.998;
/** About this many cells are looked at to find the white point. */
const PROBES = 2 ** 16;

/** Turns counts into packed colours, in place. Brightness goes with the logarithm of the density. */
export function toneMap({ counts, tints }: Histogram, canvas: Canvas, style: Style): Uint32Array {
  const perLog = (TONES - 1) / Math.log1p(whitePoint(counts));
  const tones = tableOfTones(style);
  const shade = (count: number): number => tones[Math.min(TONES - 1, Math.round(perLog * Math.log1p(count)))];
  const small = Uint32Array.from({ length: SMALL_COUNTS }, (_, count) => count && shade(count));
  for (let i = 0; i < counts.length; i++) {
    const count = counts[i];
    if (count !== 0) counts[i] = count < SMALL_COUNTS ? small[count] : shade(count);
  }
  if (tints) applyTints(counts, tints, canvas);
  return counts;
}

function whitePoint(counts: Uint32Array, stride = 1 + 2 * Math.floor(counts.length / PROBES / 2)): number {
  const lit: number[] = [];
  for (let i = 0; i < counts.length; i += stride) if (counts[i] !== 0) lit.push(counts[i]);
  if (lit.length < 256 && stride > 1) return whitePoint(counts, 1);
  if (lit.length === 0) throw nothingInView();
  return Uint32Array.from(lit).sort()[Math.floor(WHITE_POINT * (lit.length - 1))];
}

function tableOfTones({ colour, ramp, background, gamma }: Style): Uint32Array {
  const suited = against(ramp, background);
  return Uint32Array.from({ length: TONES }, (_, i) => {
    const tone = (i / (TONES - 1)) ** (1 / gamma);
    if (colour === 'mask') return packColour(WHITE);
    // Sparse cells fade into the background, whatever it is, and that smooths the edges too.
    if (colour === 'map') return packColour(WHITE, Math.min(1, 0.2 + 1.1 * tone));
    return packColour(colourAt(suited, tone), Math.min(1, 0.4 + 2 * tone));
  });
}

function applyTints(cells: Uint32Array, tints: Float64Array, canvas: Canvas): void {
  const { columns, rows } = canvas;
  const { side, across } = patchesOf(canvas);
  for (let y = 0, i = 0; y < rows; y++) {
    const row = Math.floor(y / side) * across;
    for (let x = 0; x < columns; x++, i++) {
      if (cells[i] === 0) continue;
      const at = 4 * (row + ((x / side) | 0));
      const points = tints[at + 3];
      const rgb = (tints[at] / points) | ((tints[at + 1] / points) << 8) | ((tints[at + 2] / points) << 16);
      cells[i] = (cells[i] & 0xff000000) | rgb;
    }
  }
}
