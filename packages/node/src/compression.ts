import type { Picture } from '@fic/codec';

export type Shape = Omit<Picture, 'data'>;
export type Size = Pick<Picture, 'width' | 'height'>;

export interface Compression {
  /** The size of the file. */
  bytes: number;
  /** The file's bits for each pixel. */
  bpp: number;
  /** The picture's samples for each byte of the file. */
  ratio: number;
}

export function compressionOf({ width, height, channels }: Shape, bytes: number): Compression {
  return { bytes, bpp: (8 * bytes) / (width * height), ratio: (width * height * channels) / bytes };
}
