import {
  decode,
  type EncodeOptions,
  encode,
  type Picture,
  psnr,
  readHeader,
  readMaps,
  ssim,
  ssimulacra2,
} from '@fic/codec';
import type { Bytes } from '@fic/ifs-core/internal';
import type { Tagged } from '@fic/images/colour';
import type { Fidelity } from '../../shared/compress.js';
import { type Compressed, MAX_PIXELS } from '../../shared/files.js';
import { codecWork } from '../helpers.js';
import { haveSameSamples, moving, toBitmap, toPng } from '../pixels.js';

/** The share of the progress bar that encoding fills. Decoding the result fills the rest. */
const ENCODING = 0.9;

export const fidelityOf = (original: Picture, copy: Picture): Fidelity => ({
  ssimulacra2: ssimulacra2(original, copy),
  psnr: psnr(original, copy),
  ssim: ssim(original, copy),
  exact: haveSameSamples(original, copy),
});

export async function compress(
  original: Tagged,
  options: EncodeOptions,
  onProgress: (done: number) => void,
): Promise<Compressed & Fidelity & { quality: number }> {
  const { bytes, quality } = await encode(original, {
    ...options,
    ...codecWork,
    onProgress: (done) => onProgress(ENCODING * done),
  });
  const { compressed, decoded } = await unpack(bytes, (done) => onProgress(ENCODING + (1 - ENCODING) * done));
  return moving({ ...compressed, ...fidelityOf(original, decoded), quality });
}

export async function unpack(
  bytes: Bytes,
  onProgress?: (done: number) => void,
): Promise<{ compressed: Compressed; decoded: Picture }> {
  const { coder, iterations } = readHeader(bytes, { maxPixels: MAX_PIXELS });
  const planes = readMaps(bytes, { crop: { x: 0, y: 0, width: 1, height: 1 } }).map(({ name }) => name);
  const decoded = await decode(bytes, { ...codecWork, onProgress });
  const icc = decoded.metadata?.icc;
  const [bitmap, hasProfile] = [await toBitmap(decoded, icc), icc !== undefined];
  return { compressed: { bytes, bitmap, coder, hasProfile, iterations, planes }, decoded };
}

export async function decodedPng(bytes: Uint8Array, scale: number): Promise<Blob> {
  const decoded = await decode(bytes, { ...codecWork, scale });
  return toPng(decoded, decoded.metadata?.icc);
}
