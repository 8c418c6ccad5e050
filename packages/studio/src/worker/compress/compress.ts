import { decode, encode, inspect, type Picture, psnr, ssim } from '@fic/codec';
import type { Fidelity } from '../../shared/compress.js';
import { type Compressed, MAX_PIXELS } from '../../shared/files.js';
import { codecWork } from '../helpers.js';
import { moving, toBitmap, toPng } from '../pixels.js';

export const fidelityOf = (original: Picture, copy: Picture): Fidelity => ({
  psnr: psnr(original, copy),
  ssim: ssim(original, copy),
});

export async function compress(
  original: Picture,
  options: { quality: number; effort: number },
  onProgress: (done: number) => void,
): Promise<Compressed & Fidelity> {
  const { bytes } = await encode(original, { ...options, ...codecWork, onProgress });
  const { compressed, decoded } = await unpack(bytes);
  return moving({ ...compressed, ...fidelityOf(original, decoded) });
}

export async function unpack(bytes: Uint8Array): Promise<{ compressed: Compressed; decoded: Picture }> {
  const { channels, blocks, mappedArea } = inspect(bytes, { maxPixels: MAX_PIXELS });
  const decoded = await decode(bytes, codecWork);
  return { compressed: { bytes, bitmap: await toBitmap(decoded), channels, blocks, mappedArea }, decoded };
}

export const decodedPng = async (bytes: Uint8Array): Promise<Blob> => toPng(await decode(bytes, codecWork));
