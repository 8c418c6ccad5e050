// From an opened file to pixels. It names no coder, so a page can bring only the one that its file needs.
import type { CopiedMetadata } from './container/chunks.js';
import { blankPiece, type Piece, place } from './geometry/pieces.js';
import type { Rectangle } from './geometry/rectangles.js';
import { hasAlpha, type MadePicture, type PictureLike } from './picture.js';
import { decodeTiles, type Opened, type TileOptions } from './tiles/decode.js';
import type { Start } from './tiles/start.js';
import { chooseView, shownArea, type View, type ViewOptions } from './view.js';
import { drawScaled } from './zoom/draw.js';
import { drawThumbnail, isThumbnail } from './zoom/thumbnail.js';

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
  /** What the file carries, if anything. With `icc`, the samples are in that profile's colours. */
  metadata?: CopiedMetadata;
}

export async function draw(opened: Opened, options: DecodeOptions & TileOptions): Promise<Decoded> {
  const { file } = opened;
  const view = chooseView(file, options, options.maxPixels);
  const output = blankPiece(view.window, file.channels);
  const iterations = await drawView(opened, view, options, output);
  return { ...output.pixels, iterations, area: shownArea(view) } as Decoded;
}

/** Returns the most iterations that any tile took. */
function drawView(opened: Opened, view: View, options: TileOptions, output: Piece): Promise<number> {
  const { file } = opened;
  const deliver = (piece: Piece) => place(output, piece);
  if (view.scaled.width === file.width && view.scaled.height === file.height)
    return decodeTiles(opened, view.window, options, deliver);
  if (!isThumbnail(view)) return drawScaled(opened, view, options, deliver);
  // Colours must be weighted by their alpha before they are halved, and a lossless picture is averaged exactly.
  const halves = !file.lossless && !hasAlpha(file.channels);
  if (halves && options.start === undefined && options.iterations === undefined)
    return drawThumbnail(opened, view, options, output);
  return drawScaled(opened, view, { ...options, filter: false }, deliver);
}
