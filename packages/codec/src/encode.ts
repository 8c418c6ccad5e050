import type { Bytes } from '@fic/ifs-core/internal';
import { adaptiveEncoder } from './adaptive/encoder/encoder.js';
import type { PictureEncoder } from './coder.js';
import type { Metadata } from './container/chunks.js';
import { asMetadata, type MetadataLike } from './container/chunks.js';
import type { Tune } from './container/layout.js';
import { DEFAULT_EFFORT, DEFAULT_QUALITY, MAX_EFFORT } from './defaults.js';
import { FicError } from './errors.js';
import { goalOf } from './goals.js';
import { encodeLossless, losslessWithin } from './lossless/file.js';
import { checkNumber } from './options.js';
import { asPicture, checkPixelLimit, type Picture, type PictureLike } from './picture.js';
import { qualityFor, stepFor } from './rate/quality.js';
import { encodeToGoal } from './target.js';
import type { Work } from './work.js';

/** Give at most one of `quality`, `targetSize`, `targetScore`, `targetPsnr` and `lossless`. */
export interface EncodeOptions extends Work {
  /** From 0 to 100. The default is `DEFAULT_QUALITY`. */
  quality?: number;
  /** In bytes. The file is no larger, and within 3% of it if the picture allows. */
  targetSize?: number;
  /** A SSIMULACRA 2 score. The picture is no worse, and within 1 of it if the picture allows. */
  targetScore?: number;
  /** In dB. The picture is no worse, and within 0.3 dB of it if the picture allows. */
  targetPsnr?: number;
  /** Keeps every sample exactly. Alpha always is. */
  lossless?: boolean;
  /** What to do well by. The default is `perceptual`, or `psnr` with `targetPsnr`. */
  tune?: Tune;
  /** From 1 (quickest) to 9 (smallest). The default is `DEFAULT_EFFORT`. */
  effort?: number;
  /** The textbook coder: squares with a side of 4, 8, 16 or 32, each of them mapped. */
  block?: number;
  /** `false` leaves every block flat, to measure what maps gain. */
  maps?: boolean;
  /** Stored as it is, for `readMetadata`. It counts towards `targetSize`. */
  metadata?: MetadataLike;
  /** Larger pictures are refused. The default is `DEFAULT_MAX_PIXELS`. */
  maxPixels?: number;
}

export interface Encoded {
  bytes: Bytes;
  /** The quality that was used, or that a target came to. It is 100 for a lossless file. */
  quality: number;
  /** A lossy encode gives a lossless file when that is no larger. It may then change the colour of hidden pixels. */
  lossless: boolean;
}

const TEXTBOOK_SIDES = [4, 8, 16, 32];

/** Turns pixels into the bytes of a `.fic` file. */
export async function encode(given: PictureLike, options: EncodeOptions = {}): Promise<Encoded> {
  checkOptions(options);
  const picture = asPicture(given);
  checkPixelLimit(picture.width, picture.height, options.maxPixels);
  const { targetSize, targetPsnr, block, maps = true, effort = DEFAULT_EFFORT } = options;
  const tune = options.tune ?? (targetPsnr ? 'psnr' : 'perceptual');
  const file = { effort, maps, metadata: asMetadata(options.metadata) };
  const exact = (bytes: Bytes): Encoded => {
    options.onProgress?.(1);
    return { bytes, quality: 100, lossless: true };
  };

  if (options.lossless) return exact(await encodeLossless(picture, file, options));
  const fitting = targetSize && !block && (await losslessWithin(picture, targetSize, file, options));
  if (fitting) return exact(fitting);

  const encoder = adaptiveEncoder(picture, { ...file, tune, block });
  const { bytes, quality, miss } = await encodeAsAsked(picture, encoder, {
    ...options,
    metadata: file.metadata,
  });
  const smaller = !targetSize && !block && (await losslessWithin(picture, bytes.length, file, options));
  if (smaller) return exact(smaller);
  if (miss) throw new FicError('unreachable-target', miss);
  return { bytes, quality, lossless: false };
}

/** The lossy file for a quality or a target. `miss` says why a target is out of reach. */
async function encodeAsAsked(
  picture: Picture,
  encoder: PictureEncoder,
  options: EncodeOptions & { metadata: Metadata },
): Promise<{ bytes: Bytes; quality: number; miss?: string }> {
  const { quality = DEFAULT_QUALITY } = options;
  const goal = goalOf(picture, options);
  if (!goal) return { bytes: await encoder.encode(stepFor(quality, encoder.qualities), options), quality };
  const { bytes, step, surplus } = await encodeToGoal(picture, encoder, goal, options);
  return {
    bytes,
    quality: qualityFor(step, encoder.qualities),
    miss: surplus < 0 ? goal.refusal(surplus) : undefined,
  };
}

function checkOptions(options: EncodeOptions): void {
  const { quality, targetSize, targetScore, targetPsnr, lossless, tune, effort, block, maps } = options;
  const refuse = (why: string): never => {
    throw new FicError('bad-option', why);
  };
  checkNumber('quality', quality, { least: 0, most: 100 });
  checkNumber('targetSize', targetSize, { least: 1 });
  checkNumber('targetScore', targetScore, { least: 1, most: 100 });
  checkNumber('targetPsnr', targetPsnr, { least: 1 });
  checkNumber('effort', effort, { least: 1, most: MAX_EFFORT, whole: true });
  if (tune !== undefined && tune !== 'perceptual' && tune !== 'psnr')
    refuse(`tune must be perceptual or psnr, not ${tune}`);
  const aims = Object.entries({
    quality,
    targetSize,
    targetScore,
    targetPsnr,
    lossless: lossless || undefined,
  }).filter(([, value]) => value !== undefined);
  if (aims.length > 1) refuse(`${aims[0][0]} and ${aims[1][0]} cannot be given together`);
  if (block === undefined) return;
  if (!TEXTBOOK_SIDES.includes(block)) refuse(`block must be 4, 8, 16 or 32, not ${block}`);
  if (lossless || maps === false)
    refuse('textbook blocks are all mapped, so they can be neither lossless nor without maps');
}
