import type { Picture } from '@fic/codec';
import { asGrey, asPicture, isGrey } from './channels.js';
import type { Size } from './samples.js';
import { rawSamples, toSharp } from './sharp.js';

/** Whether to mirror left and right, and then how far to turn clockwise. */
interface Move {
  mirror: boolean;
  angle: number;
}

/** What makes a picture upright, by its EXIF orientation. */
export const MOVES: Record<number, Move | undefined> = {
  2: { mirror: true, angle: 0 },
  3: { mirror: false, angle: 180 },
  4: { mirror: true, angle: 180 },
  5: { mirror: true, angle: 270 },
  6: { mirror: false, angle: 90 },
  7: { mirror: true, angle: 90 },
  8: { mirror: false, angle: 270 },
};

/** The orientation whose move is that of `orientation` followed by `next`. */
export function orientationAfter(orientation: number, next: Move): number {
  const first = MOVES[orientation] ?? { mirror: false, angle: 0 };
  const mirror = first.mirror !== next.mirror;
  const angle = (next.angle + (next.mirror ? 360 - first.angle : first.angle)) % 360;
  return Number(
    Object.entries(MOVES).find(([, move]) => move?.mirror === mirror && move.angle === angle)?.[0] ?? 1,
  );
}

export function uprightSize({ width, height }: Size, orientation: number): Size {
  const { angle = 0 } = MOVES[orientation] ?? {};
  return angle % 180 === 0 ? { width, height } : { width: height, height: width };
}

export async function turnUpright(picture: Picture, orientation: number): Promise<Picture> {
  const { mirror, angle } = MOVES[orientation] ?? {};
  if (angle === undefined) return picture;
  const image = (await toSharp(picture)).flop(mirror).rotate(angle);
  // sharp's raw grey has no alpha.
  if (picture.channels === 2) image.toColourspace('srgb');
  const turned = asPicture(await rawSamples(image, 'uchar'));
  return isGrey(picture) ? asGrey(turned) : turned;
}
