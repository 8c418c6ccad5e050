// The metadata that formats hold in places of their own. A .fic file carries it inside its EXIF and XMP.
import { asBuffer } from '../containers/buffer.js';

/** A PNG's text chunk, or a JPEG's or GIF's comment. */
export interface Text {
  keyword: string;
  text: string;
  language?: string;
}

/** Dots an inch, across and down. */
export type Resolution = [number, number];

export interface Details {
  xmp?: Uint8Array;
  texts?: Text[];
  resolution?: Resolution;
  /** The names of other metadata in the file, which cannot be carried. */
  dropped?: string[];
}

export const COMMENT = 'Comment';
export const INCHES_IN = { inch: 1, centimetre: 1 / 2.54, metre: 100 / 2.54 };

export const commentOf = (bytes: Uint8Array): Text => ({
  keyword: COMMENT,
  text: asBuffer(bytes).toString(),
});

/** From dots to a unit of length. Whole dots a metre cannot say 300 dpi exactly, so what is that near is rounded. */
export function resolutionOf(
  across: number,
  down: number,
  unit: keyof typeof INCHES_IN,
): Resolution | undefined {
  const [x, y] = [across, down].map((dots) => {
    const dpi = dots / INCHES_IN[unit];
    return Math.abs(dpi - Math.round(dpi)) < 1 / INCHES_IN.metre ? Math.round(dpi) : dpi;
  });
  return x > 0 && y > 0 && x + y < 1e6 ? [x, y] : undefined;
}
