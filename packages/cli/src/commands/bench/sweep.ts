import { type Picture, psnr, ssim, toGrey } from '@fic/codec';
import { compressionOf } from '../../terminal/compression.js';
import { JPEG_BPP, type Point, PSNR, SSIM, spanOf } from './bd-rate.js';
import { type Contender, JPEG } from './contenders.js';

/** A decode is short enough for one pause of the machine to double it, so the best of a few is taken. */
const DECODES = 3;
/** Enough for the JavaScript and WebAssembly compilers to reach their optimising tiers. */
const WARM_UP_SIDE = 384;

/** Every contender's points on one picture. JPEG is always among them. */
export interface Sweep {
  image: string;
  points: Map<Contender, Point[]>;
}

export const pointsOf = (sweep: Sweep, contender: Contender): Point[] => sweep.points.get(contender) ?? [];

const middleOf = (ladder: number[]): number => Math.floor((ladder.length - 1) / 2);

async function timed<T>(work: () => Promise<T>): Promise<{ value: T; ms: number }> {
  const started = performance.now();
  const value = await work();
  return { value, ms: performance.now() - started };
}

/** The quality is measured on what the timed decode gave, from the bytes that the timed encode gave. */
async function measure(contender: Contender, picture: Picture, setting: number): Promise<Point> {
  const { value: file, ms: encodeMs } = await timed(() => contender.encode(picture, setting));
  let best = await timed(() => contender.decode(file, picture));
  for (let run = 1; run < DECODES; run++) {
    const again = await timed(() => contender.decode(file, picture));
    if (again.ms < best.ms) best = again;
  }
  const decoded = picture.channels === 1 ? toGrey(best.value) : best.value;
  const { bytes, bpp } = compressionOf(picture, file.length);
  return {
    setting,
    bytes,
    bpp,
    psnr: psnr(picture, decoded),
    ssim: ssim(picture, decoded),
    encodeMs,
    decodeMs: best.ms,
  };
}

/** Runs each contender on the picture's corner, so that no loading or compiling is timed later. */
export async function warmUp(contenders: Contender[], picture: Picture): Promise<void> {
  const [width, height] = [picture.width, picture.height].map((side) => Math.min(side, WARM_UP_SIDE));
  const { channels } = picture;
  const data = new Uint8Array(width * height * channels);
  for (let y = 0; y < height; y++) {
    const row = y * picture.width * channels;
    data.set(picture.data.subarray(row, row + width * channels), y * width * channels);
  }
  for (const contender of new Set([JPEG, ...contenders])) {
    await measure(contender, { width, height, channels, data }, contender.ladder[middleOf(contender.ladder)]);
  }
}

/** Walks down and up the ladder from its middle, only until the points enclose JPEG's span on both scales. */
async function enclose(contender: Contender, picture: Picture, jpeg: Point[]): Promise<Point[]> {
  const spans = [PSNR, SSIM].map((metric) => ({ metric, span: spanOf(jpeg, metric) }));
  const isBelow = (point: Point) => spans.every(({ metric, span }) => !span || metric(point) <= span.from);
  const isAbove = (point: Point) => spans.every(({ metric, span }) => !span || metric(point) >= span.to);
  const { ladder } = contender;
  const middle = middleOf(ladder);
  const points: Point[] = [];
  for (let rung = middle; rung >= 0 && !points.some(isBelow); rung--) {
    points.unshift(await measure(contender, picture, ladder[rung]));
  }
  for (let rung = middle + 1; rung < ladder.length && !points.some(isAbove); rung++) {
    points.push(await measure(contender, picture, ladder[rung]));
  }
  return points;
}

export async function sweepPicture(
  contenders: Contender[],
  picture: Picture,
  onProgress: (done: number) => void,
): Promise<Sweep['points']> {
  const jpeg: Point[] = [];
  for (const setting of JPEG.ladder) jpeg.push(await measure(JPEG, picture, setting));
  if (!spanOf(jpeg, PSNR)) {
    const { from, to } = JPEG_BPP;
    throw new Error(`too small or too plain to measure: JPEG has no curve between ${from} and ${to} bpp`);
  }
  const points = new Map([[JPEG, jpeg]]);
  for (const [index, contender] of contenders.entries()) {
    onProgress(index / contenders.length);
    if (contender !== JPEG) points.set(contender, await enclose(contender, picture, jpeg));
  }
  return points;
}
