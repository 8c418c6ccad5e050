import type { BytesLike } from '@fic/ifs-core/internal';
import type { Start } from './decoder/start.js';
import type { TileOptions } from './decoder/tiles.js';
import { readContainer } from './format/container.js';
import { asFile } from './format/given.js';
import type { Rectangle } from './geometry/rectangles.js';
import { asPicture, type MadePicture, type PictureLike } from './picture.js';
import { drawView } from './zoom/draw.js';
import { chooseView, shownArea, type ViewOptions } from './zoom/view.js';

export interface DecodeOptions extends Omit<TileOptions, 'start'>, ViewOptions {
  /** By default each block starts at its mean. Alpha and lossless planes ignore this. */
  start?: Start | PictureLike;
  /** A larger file or output is refused before anything is allocated. The default is `DEFAULT_MAX_PIXELS`. */
  maxPixels?: number;
}

export interface Decoded extends MadePicture {
  /** The most iterations that any tile took. */
  iterations: number;
  /** What is shown, in pixels of the encoded picture: the crop, moved to the nearest pixels of the output. */
  area: Rectangle;
}

/** Turns the bytes of a `.fic` file into pixels: all of them or a crop, at any scale. */
export async function decode(bytes: BytesLike, options: DecodeOptions = {}): Promise<Decoded> {
  const file = readContainer(asFile(bytes), options.maxPixels);
  const view = chooseView(file, options, options.maxPixels);
  const start = typeof options.start === 'object' ? asPicture(options.start) : options.start;
  return { ...(await drawView(file, view, { ...options, start })), area: shownArea(view) } as Decoded;
}
