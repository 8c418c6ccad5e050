import type { TileOptions } from './decoder/tiles.js';
import { readContainer } from './format/container.js';
import type { Rectangle } from './geometry/rectangles.js';
import type { Picture } from './picture.js';
import { drawView } from './zoom/draw.js';
import { chooseView, shownArea, type ViewOptions } from './zoom/view.js';

export interface DecodeOptions extends TileOptions, ViewOptions {
  /** A larger file or output is refused before anything is allocated. The default is `DEFAULT_MAX_PIXELS`. */
  maxPixels?: number;
}

export interface Decoded extends Picture {
  /** The most iterations that any tile took. */
  iterations: number;
  /** What is shown, in pixels of the encoded picture: the crop, moved to the nearest pixels of the output. */
  area: Rectangle;
}

/** Turns the bytes of a `.fic` file into pixels: all of them or a crop, at any scale. */
export async function decode(bytes: Uint8Array, options: DecodeOptions = {}): Promise<Decoded> {
  const file = readContainer(bytes, options.maxPixels);
  const view = chooseView(file, options, options.maxPixels);
  return { ...(await drawView(file, view, options)), area: shownArea(view) };
}
