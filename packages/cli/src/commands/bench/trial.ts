// One timed encode and decode.
import type { Picture } from '@fic/codec';
import { cut } from '@fic/codec/internal';
import type { Contender } from './contenders.js';

/** A decode is short enough for one pause of the machine to double it, so the better of two is taken. */
const DECODES = 2;
/** Enough for the JavaScript and WebAssembly compilers to reach their optimising tiers. */
const WARM_UP_SIDE = 384;

export interface Trial {
  bytes: number;
  /** What a timed decode gave, from the bytes that the timed encode gave. */
  decoded: Picture;
  encodeMs: number;
  decodeMs: number;
}

async function timed<T>(work: () => Promise<T>): Promise<{ value: T; ms: number }> {
  const started = performance.now();
  const value = await work();
  return { value, ms: performance.now() - started };
}

export async function runTrial(contender: Contender, picture: Picture, quality?: number): Promise<Trial> {
  const { value: file, ms: encodeMs } = await timed(() => contender.encode(picture, quality));
  let best = await timed(() => contender.decode(file, picture));
  for (let run = 1; run < DECODES; run++) {
    const again = await timed(() => contender.decode(file, picture));
    if (again.ms < best.ms) best = again;
  }
  return { bytes: file.length, decoded: best.value, encodeMs, decodeMs: best.ms };
}

/** Runs each contender on the picture's corner, so that no loading or compiling is timed later. */
export async function warmUp(contenders: Contender[], picture: Picture): Promise<void> {
  const [width, height] = [picture.width, picture.height].map((side) => Math.min(side, WARM_UP_SIDE));
  const corner = cut(picture, { x: 0, y: 0, width, height });
  for (const contender of contenders) await runTrial(contender, corner);
}
