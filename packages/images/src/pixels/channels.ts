import type { Channels, Picture } from '@fic/codec';
import { isNeutral, pick, type Samples } from './samples.js';

export const hasAlpha = ({ channels }: Picture): boolean => channels % 2 === 0;
export const isGrey = ({ channels }: Picture): boolean => channels < 3;

/** For samples that are known to have from one to four channels. */
export const asPicture = ({ width, height, channels, data }: Samples<Uint8Array>): Picture => ({
  width,
  height,
  channels: channels as Channels,
  data,
});

export const pickChannels = (picture: Picture, picks: (number | 'opaque')[]): Picture =>
  asPicture(pick(picture, picks));

const colours = (picture: Picture): number[] => (isGrey(picture) ? [0, 0, 0] : [0, 1, 2]);

export const toRgb = (picture: Picture): Picture => pickChannels(picture, colours(picture));

export const toRgba = (picture: Picture): Picture =>
  pickChannels(picture, [...colours(picture), hasAlpha(picture) ? picture.channels - 1 : 'opaque']);

/** For a picture whose red, green and blue are known to be equal. */
export const asGrey = (picture: Picture): Picture =>
  pickChannels(picture, hasAlpha(picture) ? [0, picture.channels - 1] : [0]);

export const greyIfNeutral = (picture: Picture): Picture =>
  !isGrey(picture) && isNeutral(picture) ? asGrey(picture) : picture;

/** The picture as it looks on white paper, for formats that have no alpha. */
export function flatten(picture: Picture): Picture {
  if (!hasAlpha(picture)) return picture;
  const { width, height, data } = picture;
  const channels = isGrey(picture) ? 1 : 3;
  const flat = new Uint8Array(width * height * channels);
  for (let from = 0, to = 0; from < data.length; from++) {
    const alpha = data[from + channels];
    for (let c = 0; c < channels; c++) flat[to++] = Math.round(255 - ((255 - data[from++]) * alpha) / 255);
  }
  return { width, height, channels, data: flat };
}
