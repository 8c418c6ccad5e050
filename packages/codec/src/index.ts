export type { Search } from './classic/encoder/matcher.js';
export type { Metadata } from './container/chunks.js';
export type { Coder, Form, Tune } from './container/layout.js';
export { type Decoded, type DecodeOptions, decode } from './decode.js';
export { DEFAULT_EFFORT, DEFAULT_QUALITY } from './defaults.js';
export { type Encoded, encode } from './encode.js';
export type { EncodeOptions } from './encode-options.js';
export { FicError, type FicErrorCode } from './errors.js';
export type { Rectangle } from './geometry/rectangles.js';
export { toImageData } from './image-data.js';
export {
  type Header,
  type Inspection,
  inspect,
  readHeader,
  readMetadata,
  type SymbolKind,
} from './inspect.js';
export { runJob } from './jobs.js';
export { type Comparison, compare } from './metrics/compare.js';
export { psnr } from './metrics/difference.js';
export { ssim } from './metrics/ssim.js';
export { ssimulacra2 } from './metrics/ssimulacra2.js';
export { type Channels, DEFAULT_MAX_PIXELS, type Picture, type PictureLike, toGrey } from './picture.js';
export type { BlockMap, RangeBlock } from './range-block.js';
export { type CollageReport, measureCollage } from './theory/collage.js';
export { iterations } from './theory/iterations.js';
export { mapsAsJson, type PlaneMaps, readMaps } from './theory/maps.js';
export type { MaximumNorm } from './theory/maximum-norm.js';
export { drawPartition, type PartitionOptions } from './theory/partition.js';
export type { Start } from './tiles/start.js';
export type { Job } from './work.js';
