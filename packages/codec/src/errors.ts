/**
 * - `not-fic`: the bytes are some other kind of file.
 * - `newer-version`: the file needs a later release.
 * - `damaged`: the file is cut short or altered.
 * - `too-large`: the picture is over `maxPixels`.
 * - `bad-picture`, `bad-option`: the caller passed something out of range.
 * - `unreachable-target`: no quality gives the size, score or PSNR that was asked for.
 */
export type FicErrorCode =
  'not-fic' | 'newer-version' | 'damaged' | 'too-large' | 'bad-picture' | 'bad-option' | 'unreachable-target';

/** What the codec throws for anything wrong with its input. */
export class FicError extends Error {
  override readonly name = 'FicError';

  constructor(
    readonly code: FicErrorCode,
    message: string,
  ) {
    super(message);
  }
}
