import type { Metadata, Picture } from '@fic/codec';
import { interpret } from './meaning/interpret.js';
import { plainLayout } from './meaning/stored.js';
import { type Note, notifying } from './notes.js';

/** A picture and what its file says about it. With a profile, the samples are in the profile's colours. */
export interface Tagged extends Picture {
  metadata?: Metadata;
}

export async function toSrgb(picture: Tagged, onNote?: (note: Note) => void): Promise<Tagged> {
  const { icc, ...metadata } = picture.metadata ?? {};
  if (!icc) return picture;
  const converted = await interpret(
    { ...picture, ...plainLayout(picture.channels), icc },
    { note: notifying(onNote) },
  );
  return { ...converted.picture, metadata };
}

/** Two pictures whose samples can be compared: as they are if they share a profile, and otherwise in sRGB. */
export async function inCommonColours(a: Tagged, b: Tagged): Promise<[Tagged, Tagged]> {
  const [first, second] = [a.metadata?.icc, b.metadata?.icc];
  if (first && second && Buffer.compare(first, second) === 0) return [a, b];
  return [await toSrgb(a), await toSrgb(b)];
}
