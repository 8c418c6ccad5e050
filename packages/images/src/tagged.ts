// What a picture with a profile needs before it is compared, or stored with other channels.

import { readProfile } from './colour/icc.js';
import { writeProfile } from './colour/icc-writer.js';
import { interpret, type Tagged } from './colour/interpret.js';
import { plainLayout } from './colour/stored.js';
import { areEqual } from './containers/bytes.js';
import { littleCms } from './little-cms.js';
import type { Note } from './notes.js';

export async function toSrgb(picture: Tagged, onNote?: (note: Note) => void): Promise<Tagged> {
  const { icc, ...metadata } = picture.metadata ?? {};
  if (!icc) return picture;
  const converted = await interpret(
    { ...picture, ...plainLayout(picture.channels), icc },
    { convert: true, onNote },
    littleCms,
  );
  return { ...converted, metadata };
}

/** A profile for grey or for RGB that says of a grey picture what its own does. Undefined if none can be made. */
export function profileForGrey(icc: Uint8Array, model: 'grey' | 'rgb'): Uint8Array | undefined {
  const profile = readProfile(icc);
  return profile?.model === model ? icc : profile?.space && writeProfile(profile.space, model);
}

/** Two pictures whose samples can be compared: as they are if they share a profile, and otherwise in sRGB. */
export async function inCommonColours(a: Tagged, b: Tagged): Promise<[Tagged, Tagged]> {
  const [first, second] = [a.metadata?.icc, b.metadata?.icc];
  if (first && second && areEqual(first, second)) return [a, b];
  return [await toSrgb(a), await toSrgb(b)];
}
