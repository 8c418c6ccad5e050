// What the other packages of this workspace need and users do not. The installed package does not export it.
export { argumentChecks, describeValue, type OptionKinds, WORK_OPTIONS } from './arguments.js';
export { type Bytes, type BytesLike, viewBytes } from './bytes.js';
export { mayMarkThousands } from './formats/numbers.js';
export { findEntry } from './formats/read.js';
export { cellValue } from './formats/table/columns.js';
export { cleanName, decodeText } from './formats/text.js';
export { transposes } from './isometry.js';
export { parsePalette } from './picture/palette.js';
export type { AnyRaster, Bits } from './picture/raster.js';
export { PNG_SIGNATURE, type PngChunk, pngChunk, pngChunks, pngHeader } from './png-chunks.js';
export { DEFAULT_CAMERA, METHODS } from './render/common/options.js';
export { START_SHAPES } from './render/hutchinson/start.js';
export { isSystem, type Renderer, rendererFor } from './render/render.js';
export { collagePreview } from './shapes/preview.js';
export { findSilhouette, type Silhouette } from './shapes/silhouette/silhouette.js';
export { COMPLEX_NAMES } from './systems/names.js';
export { compileEmbedded } from './wasm.js';
export { mapConcurrently } from './work.js';
