/**
 * - `not-an-image`: the bytes are some other kind of file.
 * - `unsupported`: a valid image of a kind that fic does not read.
 * - `damaged`: the file breaks its format's rules.
 * - `several-pages`, `no-such-page`: `page` must choose one of the file's pages or frames.
 * - `not-lossless`: `lossless` cannot keep all that the file holds.
 * - `output-limit`: the type of output cannot hold a picture of this size.
 */
export type ImageErrorCode =
  | 'not-an-image'
  | 'unsupported'
  | 'damaged'
  | 'several-pages'
  | 'no-such-page'
  | 'not-lossless'
  | 'output-limit';

/** An image file cannot be read or written. The message does not name the file. */
export class ImageError extends Error {
  override readonly name = 'ImageError';

  constructor(
    readonly code: ImageErrorCode,
    message: string,
    /** The option that would help. The message has it in backticks, for a command to put its flag in that place. */
    readonly option?: 'page' | 'convert' | 'salvage',
  ) {
    super(message);
  }
}

export const damage = (format: string, cause?: string): ImageError =>
  new ImageError('damaged', `damaged or incomplete ${format}${cause ? ` (${cause})` : ''}`);

export const unsupported = (what: string, remedy = 'save it as PNG'): ImageError =>
  new ImageError('unsupported', `${what} is not supported; ${remedy}`);

export const cameraRaw = (): ImageError =>
  unsupported('camera raw', 'develop it in a raw converter, and export a TIFF or JPEG');

export const CUT_SHORT = 'the file is cut short';
