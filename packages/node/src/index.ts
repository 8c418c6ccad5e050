export type { ImageType } from '@fic/images';
export {
  type DecodeFileOptions,
  decodeBytes,
  decodeFile,
  type EncodeFileOptions,
  encodeBytes,
  encodeFile,
  type Image,
  readImage,
  toImageBytes,
  writeImage,
} from './api.js';
export type { ImageLike, Input, Path } from './arguments.js';
export type { DecodeOptions, DecodeResult } from './decode.js';
export type { EncodeOptions, EncodeResult } from './encode.js';
export { FileError, type FileErrorCode } from './files/errors.js';
export type { Note, NoteCode } from './notes.js';
export type { FormatOptions, ReadOptions } from './options.js';
