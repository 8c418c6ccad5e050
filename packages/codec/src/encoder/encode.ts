import { FicError } from '../errors.js';
import { checkNumber } from '../options.js';
import { checkPicture, checkPixelLimit, type Picture } from '../picture.js';
import type { Work } from '../work.js';
import { DEFAULT_EFFORT, EFFORTS, TEXTBOOK } from './efforts.js';
import { encodeFile } from './file.js';
import { DEFAULT_QUALITY, qualityFor, stepFor } from './quality.js';
import { encodeToGoal, psnrGoal, sizeGoal } from './targets.js';

/** Give at most one of `quality`, `targetSize`, `targetPsnr` and `lossless`. */
export interface EncodeOptions extends Work {
  /** From 0 to 100. The default is `DEFAULT_QUALITY`. */
  quality?: number;
  /** In bytes. The file is no larger, and within 3% of it if the picture allows. */
  targetSize?: number;
  /** In dB. The picture is no worse, and within 0.3 dB of it if the picture allows. */
  targetPsnr?: number;
  /** Keeps every sample exactly. Alpha always is. */
  lossless?: boolean;
  /** From 1 (quickest) to 9 (smallest). The default is `DEFAULT_EFFORT`. */
  effort?: number;
  /** The textbook coder: squares with a side of 4, 8, 16 or 32, each of them mapped. */
  block?: number;
  /** `false` leaves every block flat, to measure what maps gain. */
  maps?: boolean;
  /** Larger pictures are refused. The default is `DEFAULT_MAX_PIXELS`. */
  maxPixels?: number;
}

export interface Encoded {
  bytes: Uint8Array;
  /** The quality that was used, or that a target came to. It is 100 for a lossless file. */
  quality: number;
}

const TEXTBOOK_SIDES = [4, 8, 16, 32];

/** Turns pixels into the bytes of a `.fic` file. */
export async function encode(picture: Picture, options: EncodeOptions = {}): Promise<Encoded> {
  checkOptions(options);
  checkPicture(picture);
  checkPixelLimit(picture.width, picture.height, options.maxPixels);
  const { targetSize, targetPsnr, block, lossless = false, maps = true, effort = DEFAULT_EFFORT } = options;
  const quality = lossless ? 100 : (options.quality ?? DEFAULT_QUALITY);
  const settings = {
    step: stepFor(quality),
    lossless,
    maps,
    block,
    effort: block ? TEXTBOOK : EFFORTS[effort - 1],
  };

  const goal = targetSize
    ? sizeGoal(picture, targetSize)
    : targetPsnr
      ? psnrGoal(targetPsnr, options)
      : undefined;
  if (!goal) return { bytes: await encodeFile(picture, settings, options), quality };
  const { bytes, step } = await encodeToGoal(picture, goal, settings, options);
  return { bytes, quality: qualityFor(step) };
}

function checkOptions({
  quality,
  targetSize,
  targetPsnr,
  lossless,
  effort,
  block,
  maps,
}: EncodeOptions): void {
  const refuse = (why: string): never => {
    throw new FicError('bad-option', why);
  };
  checkNumber('quality', quality, { least: 0, most: 100 });
  checkNumber('targetSize', targetSize, { least: 1 });
  checkNumber('targetPsnr', targetPsnr, { least: 1 });
  checkNumber('effort', effort, { least: 1, most: EFFORTS.length, whole: true });
  const aims = Object.entries({ quality, targetSize, targetPsnr, lossless: lossless || undefined }).filter(
    ([, value]) => value !== undefined,
  );
  if (aims.length > 1) refuse(`${aims[0][0]} and ${aims[1][0]} cannot be given together`);
  if (block === undefined) return;
  if (!TEXTBOOK_SIDES.includes(block)) refuse(`block must be 4, 8, 16 or 32, not ${block}`);
  if (lossless || maps === false)
    refuse('textbook blocks are all mapped, so they can be neither lossless nor without maps');
}
