import type { Channels, Picture } from '@fic/codec';

export const hasAlpha = ({ channels }: Picture): boolean => channels % 2 === 0;
export const isGrey = ({ channels }: Picture): boolean => channels < 3;

/** Rebuilds each pixel from the channels listed, where `'opaque'` stands for 255. */
export function pickChannels(picture: Picture, picks: (number | 'opaque')[]): Picture {
  const { width, height, channels, data } = picture;
  if (picks.length === channels && picks.every((pick, index) => pick === index)) return picture;
  const picked = new Uint8Array(width * height * picks.length).fill(255);
  picks.forEach((pick, index) => {
    if (pick === 'opaque') return;
    for (let from = pick, to = index; from < data.length; from += channels, to += picks.length) {
      picked[to] = data[from];
    }
  });
  return { width, height, channels: picks.length as Channels, data: picked };
}

const colours = (picture: Picture): number[] => (isGrey(picture) ? [0, 0, 0] : [0, 1, 2]);

export const toRgb = (picture: Picture): Picture => pickChannels(picture, colours(picture));

export const toRgba = (picture: Picture): Picture =>
  pickChannels(picture, [...colours(picture), hasAlpha(picture) ? picture.channels - 1 : 'opaque']);

/** For a picture whose red, green and blue are known to be equal. */
export const asGrey = (picture: Picture): Picture =>
  pickChannels(picture, hasAlpha(picture) ? [0, picture.channels - 1] : [0]);

export function greyIfNeutral(picture: Picture): Picture {
  const { channels, data } = picture;
  if (isGrey(picture)) return picture;
  for (let i = 0; i < data.length; i += channels) {
    if (data[i] !== data[i + 1] || data[i] !== data[i + 2]) return picture;
  }
  return asGrey(picture);
}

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
