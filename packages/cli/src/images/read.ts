import type { Channels, Picture } from '@fic/codec';
import { blaming } from '../errors.js';
import { inputName, readInput } from '../io/input.js';
import { loadSharp } from './sharp.js';

export interface ReadOptions {
  maxPixels?: number;
  /** Hears, in a line that names the file, what had to be left out. */
  note?: (text: string) => void;
}

/** Reads an image file, or standard input for `-`, as upright 8-bit sRGB. */
export function readImage(path: string, { maxPixels }: ReadOptions = {}): Promise<Picture> {
  return blaming(inputName(path), async () => {
    const sharp = await loadSharp();
    const image = sharp(await readInput(path), { autoOrient: true, limitInputPixels: maxPixels ?? true });
    const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
    return { width: info.width, height: info.height, channels: info.channels as Channels, data };
  });
}
