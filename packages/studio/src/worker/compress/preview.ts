// Quick answers about a picture that is too large to wait for.
import { decode, type EncodeOptions, encode, type Picture } from '@fic/codec';
import { cut, paste } from '@fic/codec/internal';
import { transfer } from 'comlink';
import type { Forecast } from '../../shared/compress.js';
import { areaOf } from '../../shared/geometry.js';
import { codecWork } from '../helpers.js';
import { toBitmap } from '../pixels.js';

/** Patches lie on the grid of the codec's root blocks, and together they make one tile. */
const PATCH = 64;
const PATCHES_A_SIDE = 8;

/** Tiles are coded independently, so one that is coded alone comes out much as it will in the file. */
export async function previewTile(
  tile: Picture,
  options: EncodeOptions,
  icc?: Uint8Array,
): Promise<ImageBitmap> {
  const { bytes } = await encode(tile, { ...options, ...codecWork });
  const bitmap = await toBitmap(await decode(bytes, codecWork), icc);
  return transfer(bitmap, [bitmap]);
}

/** Patches from all over a picture, side by side. */
function mosaicOf(picture: Picture): Picture {
  const [patchWidth, patchHeight] = [picture.width, picture.height].map((side) => Math.min(PATCH, side));
  const startsAlong = (side: number, patch: number): number[] => {
    const places = Math.floor(side / patch);
    const count = Math.min(PATCHES_A_SIDE, places);
    return Array.from({ length: count }, (_, i) => patch * Math.floor(((i + 0.5) * places) / count));
  };
  const [xs, ys] = [startsAlong(picture.width, patchWidth), startsAlong(picture.height, patchHeight)];
  const [width, height, { channels }] = [xs.length * patchWidth, ys.length * patchHeight, picture];
  const mosaic = { width, height, channels, data: new Uint8Array(width * height * channels) };
  for (const [row, y] of ys.entries()) {
    for (const [column, x] of xs.entries()) {
      const patch = cut(picture, { x, y, width: patchWidth, height: patchHeight });
      paste(mosaic, patch, { x: column * patchWidth, y: row * patchHeight });
    }
  }
  return mosaic;
}

/** The size that a quality will give, or the quality that a size will. */
export async function forecast(picture: Picture, options: EncodeOptions): Promise<Forecast> {
  const mosaic = mosaicOf(picture);
  const share = areaOf(mosaic) / areaOf(picture);
  const targetSize = options.targetSize && Math.ceil(share * options.targetSize);
  const { bytes, quality } = await encode(mosaic, { ...options, targetSize });
  return { bytes: bytes.length / share, quality };
}
