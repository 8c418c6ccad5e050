import type { Picture } from '@fic/codec';
import { applyProfile } from './formats/profile.js';

/** A picture and what its file says about it. With a profile, the samples are in the profile's colours. */
export interface Tagged extends Picture {
  metadata?: { exif?: Uint8Array; xmp?: Uint8Array; icc?: Uint8Array };
}

export async function toSrgb(picture: Tagged): Promise<Tagged> {
  const { icc, ...metadata } = picture.metadata ?? {};
  return icc ? { ...(await applyProfile(picture, icc)), metadata } : picture;
}

/** Two pictures whose samples can be compared: as they are if they share a profile, and otherwise in sRGB. */
export async function inCommonColours(a: Tagged, b: Tagged): Promise<[Tagged, Tagged]> {
  const [first, second] = [a.metadata?.icc, b.metadata?.icc];
  if (first && second && Buffer.compare(first, second) === 0) return [a, b];
  return [await toSrgb(a), await toSrgb(b)];
}
