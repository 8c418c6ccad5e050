// From an opened file to pixels. It names no coder, so a page can bring only the one that its file needs.
import { blankPiece, type Piece, place } from './geometry/pieces.js';
import type { Rectangle } from './geometry/rectangles.js';
import { asPicture, type MadePicture, type PictureLike } from './picture.js';
import { decodeTiles, type Opened, type TileOptions } from './tiles/decode.js';
import type { Start } from './tiles/start.js';
import { chooseView, shownArea, type ViewOptions } from './view.js';
import { drawScaled } from './zoom/draw.js';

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

export async function draw(opened: Opened, options: DecodeOptions): Promise<Decoded> {
  const { file } = opened;
  const view = chooseView(file, options, options.maxPixels);
  const start = typeof options.start === 'object' ? asPicture(options.start) : options.start;
  const output = blankPiece(view.window, file.channels);
  const deliver = (piece: Piece) => place(output, piece);
  const iterations =
    view.scaled.width === file.width && view.scaled.height === file.height
      ? await decodeTiles(opened, view.window, { ...options, start }, deliver)
      : await drawScaled(opened, view, { ...options, start }, deliver);
  return { ...output.pixels, iterations, area: shownArea(view) } as Decoded;
}
