// What the other packages need beyond the public API. Users cannot import it, so it promises nothing.
// Pages take even public names from here, since the public entry would bring every coder and its weights.

export { adaptiveDecoder } from './adaptive/decoder/decoder.js';
export { format1 } from './adaptive/format-1.js';
export { format2 } from './adaptive/format-2.js';
export { classicDecoder } from './classic/decoder/decoder.js';
export { SIMD_DECODER } from './classic/decoder/simd.js';
export { MAX_CONTRASTS } from './classic/encoder/settings.js';
export type { TileDecoder } from './coder.js';
export { asMetadata } from './container/chunks.js';
export { type Container, readContainer } from './container/container.js';
export { asFile } from './container/given.js';
export { DECODE_OPTIONS } from './decode.js';
export { DEFAULT_EFFORT, DEFAULT_QUALITY } from './defaults.js';
export { draw } from './draw.js';
export { ENCODE_OPTIONS } from './encode-options.js';
export { FicError } from './errors.js';
export { cut, paste } from './geometry/copy.js';
export { overlap } from './geometry/rectangles.js';
export { countTiles, cutIntoTiles } from './geometry/tiles.js';
export { toImageData } from './image-data.js';
export { type DecodeLossless, losslessDecoder, readerPool } from './lossless/reader.js';
export { asPicture, hasAlpha } from './picture.js';
export { chooseView, MAX_SCALE, MIN_SCALE } from './view.js';
