import { createRequire } from 'node:module';
import type { Picture } from '@fic/codec';
import type { Sharp } from 'sharp';
import type { Samples } from './samples.js';

/** sharp takes longer to load than many commands take to run, so it loads on first use. */
export async function loadSharp(): Promise<typeof import('sharp').default> {
  // Its ES module has import attributes, which Node 20.9 cannot parse.
  const sharp: typeof import('sharp').default = createRequire(import.meta.url)('sharp');
  // No picture is read twice, and a cache would keep each one's memory.
  sharp.cache(false);
  return sharp;
}

/** A sharp pipeline that starts from the picture, and leaves grey as grey. */
export async function toSharp({ width, height, channels, data }: Picture): Promise<Sharp> {
  const sharp = await loadSharp();
  const image = sharp(data, { raw: { width, height, channels }, limitInputPixels: false });
  return channels < 3 ? image.toColourspace('b-w') : image;
}

const ARRAYS = { uchar: Uint8Array, ushort: Uint16Array, float: Float32Array };
export type Depth = keyof typeof ARRAYS;

/** Runs a pipeline, and gives its samples at that depth. */
export async function rawSamples<D extends Depth>(
  image: Sharp,
  depth: D,
): Promise<Samples<(typeof ARRAYS)[D]['prototype']>> {
  const { data, info } = await image.raw({ depth }).toBuffer({ resolveWithObject: true });
  const { width, height, channels } = info;
  const samples = new ARRAYS[depth](data.buffer as ArrayBuffer, data.byteOffset, width * height * channels);
  return { width, height, channels, data: samples };
}
