import type { Picture } from '@fic/codec';
import { asGrey, asPicture, isGrey } from '../pixels/channels.js';
import { rawSamples, toSharp } from '../pixels/sharp.js';

/** By EXIF orientation: whether to mirror left and right, and then how far to turn clockwise. */
const MOVES: Record<number, [boolean, number] | undefined> = {
  2: [true, 0],
  3: [false, 180],
  4: [true, 180],
  5: [true, 270],
  6: [false, 90],
  7: [true, 90],
  8: [false, 270],
};

interface Size {
  width: number;
  height: number;
}

export function uprightSize({ width, height }: Size, orientation: number): Size {
  const [, angle = 0] = MOVES[orientation] ?? [];
  return angle % 180 === 0 ? { width, height } : { width: height, height: width };
}

export async function turnUpright(picture: Picture, orientation: number): Promise<Picture> {
  const [mirror, angle] = MOVES[orientation] ?? [];
  if (angle === undefined) return picture;
  const image = (await toSharp(picture)).flop(mirror).rotate(angle);
  // sharp's raw grey has no alpha.
  if (picture.channels === 2) image.toColourspace('srgb');
  const turned = asPicture(await rawSamples(image, 'uchar'));
  return isGrey(picture) ? asGrey(turned) : turned;
}
