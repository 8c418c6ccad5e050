// The whole classic codec with no WebAssembly and no threads, for reading and for changing. It writes and reads real
// .fic files, of pictures without alpha. Its search is the full one, so keep them small.
import { classicDecoder } from '../src/classic/decoder/decoder.js';
import { QUALITIES } from '../src/classic/encoder/encoder.js';
import { type ClassicOptions, classicSettings, stepForTolerance } from '../src/classic/encoder/settings.js';
import { encodePlanes } from '../src/classic/encoder/tile.js';
import { readContainer, writeContainer } from '../src/container/container.js';
import { classicLayout } from '../src/container/version-3.js';
import { DEFAULT_EFFORT, DEFAULT_QUALITY } from '../src/defaults.js';
import { FicError } from '../src/errors.js';
import { cut, paste } from '../src/geometry/copy.js';
import { cutIntoTiles } from '../src/geometry/tiles.js';
import { hasAlpha, type Picture } from '../src/picture.js';
import { stepFor } from '../src/rate/quality.js';
import { runToEnd } from '../src/work.js';
import { PLAIN_DECODER } from './decoder-kernels.js';
import { PlainMatcher } from './matcher.js';

export function encodePlainly(
  picture: Picture,
  options: ClassicOptions & { quality?: number } = {},
): Uint8Array {
  if (hasAlpha(picture.channels)) throw new FicError('bad-picture', 'the plain codec has no alpha');
  const { quality = DEFAULT_QUALITY, tolerance } = options;
  const settings = classicSettings({ ...options, effort: DEFAULT_EFFORT, maps: true });
  const step = tolerance === undefined ? stepFor(quality, QUALITIES) : stepForTolerance(tolerance);
  const kernels = { ...PLAIN_DECODER, matcher: new PlainMatcher() };
  const tiles = cutIntoTiles(picture).map((place) => ({
    planes: runToEnd(encodePlanes(kernels, { pixels: cut(picture, place), settings, step })),
  }));
  return writeContainer(picture, classicLayout(picture.channels, settings.rules), {}, tiles);
}

export function decodePlainly(bytes: Uint8Array): Picture {
  const { width, height, channels, rules, tiles } = readContainer(bytes);
  if (!rules || hasAlpha(channels))
    throw new FicError('bad-picture', 'the plain codec reads classic files without alpha');
  const decoder = classicDecoder(PLAIN_DECODER);
  const attractors = new Map(tiles.map((tile) => [tile, decoder.attractor(tile, {})]));
  const picture = { width, height, channels, data: new Uint8Array(width * height * channels) };
  for (const tile of tiles) paste(picture, decoder.finish(decoder.border(tile, attractors, true)), tile);
  return picture;
}
