// Between the libraries' pictures and the browser's.
import { type Picture, toImageData } from '@fic/codec';
import { type Bytes, PNG_SIGNATURE, pngChunk, pngChunks } from '@fic/ifs-core/internal';
import { transfer } from 'comlink';
import { encode as encodePng } from 'fast-png';
import { offscreen } from '../shared/canvas.js';
import type { Size } from '../shared/geometry.js';

/** A canvas would round the colours of translucent pixels, so it does not write our PNGs. */
export const plainPng = (picture: Picture, level: 0 | 3 = 3): Bytes =>
  encodePng(picture, { zlib: { level } }) as Bytes;

export async function toPng(picture: Picture, icc?: Uint8Array, level?: 0): Promise<Blob> {
  const png = plainPng(picture, level);
  if (!icc) return new Blob([png]);
  const deflated = new Blob([icc.slice()]).stream().pipeThrough(new CompressionStream('deflate'));
  const profile = new Uint8Array(await new Response(deflated).arrayBuffer());
  const [header] = pngChunks(png);
  const at = PNG_SIGNATURE.length + header.whole.length;
  // The profile's name, and the method of its compression.
  const chunk = pngChunk('iCCP', new TextEncoder().encode('icc\0\0'), profile);
  return new Blob([png.subarray(0, at), chunk, png.subarray(at)]);
}

/** A picture with a profile goes by way of a PNG, as a browser converts the colours only of image files. */
export const toBitmap = async (picture: Picture, icc?: Uint8Array): Promise<ImageBitmap> =>
  createImageBitmap(icc ? await toPng(picture, icc, 0) : toImageData(picture));

/** Marks an answer whose bitmap moves to the page. A copy of a large one would stall it. */
export const moving = <T extends { bitmap: ImageBitmap }>(answer: T): T => transfer(answer, [answer.bitmap]);

/** A bitmap's pixels, as a canvas of that size holds them. */
export function toPicture(bitmap: ImageBitmap, { width, height }: Size = bitmap): Picture {
  const context = offscreen({ width, height });
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, width, height);
  const data = new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);
  return isOpaque({ width, height, channels: 4, data })
    ? { width, height, channels: 3, data: dropAlpha(data) }
    : { width, height, channels: 4, data };
}

export function isOpaque({ channels, data }: Picture): boolean {
  if (channels % 2 === 1) return true;
  for (let at = channels - 1; at < data.length; at += channels) if (data[at] < 255) return false;
  return true;
}

function dropAlpha(rgba: Uint8Array): Uint8Array {
  const rgb = new Uint8Array(0.75 * rgba.length);
  for (let from = 0, to = 0; from < rgba.length; from++) if (from % 4 < 3) rgb[to++] = rgba[from];
  return rgb;
}

export const haveSameSamples = (a: Picture, b: Picture): boolean =>
  a.data.length === b.data.length && a.data.every((sample, at) => sample === b.data[at]);
