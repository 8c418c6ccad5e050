// Writes one tile exactly.
import { compileEmbedded } from '@fic/ifs-core/internal';
import type { Picture } from '../picture.js';
import { WASM_BASE64 } from '../wasm/exact-encoder.generated.js';

export interface ExactOptions {
  /** 1 to 9. */
  effort: number;
  /** Whether to use same-size maps. */
  maps: boolean;
}

/** Each is explained where it is defined, in assembly/exact. */
interface Kernels extends Record<'STREAM' | 'SAMPLES', { value: number }> {
  memory: { buffer: ArrayBuffer };
  beginTile(width: number, height: number, channels: number): void;
  loadColours(): void;
  findPalette(): number;
  indexColours(): void;
  countNovel(): number;
  setHeader(colours: number, graphic: boolean, depth: number, pace: number): void;
  setMapCount(count: number): void;
  guessCosts(bits: number): void;
  linkAnchors(): number;
  findMaps(tries: number, price: number): number;
  writeTile(budget: number, measure: boolean): number;
}

let instance: Kernels | undefined;

/** The tile's stream, or nothing as soon as it is seen to need more than `budget` bytes. */
export function encodeExactWithin(
  tile: Picture,
  budget: number,
  { effort, maps }: ExactOptions,
): Uint8Array | undefined {
  instance ??= new WebAssembly.Instance(compileEmbedded(WASM_BASE64)).exports as unknown as Kernels;
  const memory = new Uint8Array(instance.memory.buffer);
  memory.set(tile.data, instance.SAMPLES.value);
  instance.beginTile(tile.width, tile.height, tile.channels);
  instance.loadColours();
  const colours = instance.findPalette();
  if (colours) instance.indexColours();
  instance.setHeader(colours, instance.countNovel() < 0.6 * tile.width * tile.height, 1, 1);
  instance.setMapCount(0);
  if (maps && colours !== 1 && instance.linkAnchors()) {
    instance.guessCosts(3);
    instance.findMaps(2 * effort, 35);
  }
  const length = instance.writeTile(Math.min(budget, tile.data.length - 1), false);
  if (length >= 0) return memory.slice(instance.STREAM.value, instance.STREAM.value + length);
  return tile.data.length <= budget ? new Uint8Array(tile.data) : undefined;
}

export function encodeExact(tile: Picture, options: ExactOptions): Uint8Array {
  return encodeExactWithin(tile, tile.data.length, options) as Uint8Array;
}
