import type { Container } from '../container/container.js';
import { FicError } from '../errors.js';
import type { Rectangle } from '../geometry/rectangles.js';
import { colourChannels, type Picture, toGrey } from '../picture.js';

/** The picture that the maps are first applied to. Any picture will do: it is stretched to fit. */
export type Start = 'black' | 'white' | 'noise' | Picture;

/** Returns a function that gives each tile its part of the start, in the file's channels. */
export function startsFor(
  start: Start | undefined,
  file: Container,
): (tile: Rectangle) => 'noise' | Picture | undefined {
  if (start === undefined || start === 'noise') return () => start;
  const given = typeof start === 'string' ? plain(start) : start;
  const source = file.channels < 3 ? toGrey(given) : given;
  const { channels } = file;
  const lastColour = colourChannels(source.channels) - 1;
  return ({ x, y, width, height }) => {
    const data = new Uint8Array(width * height * channels);
    for (let row = 0, to = 0; row < height; row++) {
      const sourceRow = Math.floor(((y + row + 0.5) * source.height) / file.height);
      for (let column = 0; column < width; column++) {
        const sourceColumn = Math.floor(((x + column + 0.5) * source.width) / file.width);
        const from = (sourceRow * source.width + sourceColumn) * source.channels;
        for (let channel = 0; channel < channels; channel++)
          data[to++] = source.data[from + Math.min(channel, lastColour)];
      }
    }
    return { width, height, channels, data };
  };
}

function plain(name: string): Picture {
  if (name !== 'black' && name !== 'white') {
    throw new FicError('bad-option', `start must be black, white, noise or a picture, not "${name}"`);
  }
  return { width: 1, height: 1, channels: 1, data: Uint8Array.of(name === 'white' ? 255 : 0) };
}
