// What the other packages of this workspace need and users do not. The installed package does not export it.
export { findEntry } from './formats/read.js';
export { transposes } from './isometry.js';
export { COMPLEX_NAMES } from './render/complex.js';
export { METHODS } from './render/options.js';
export { START_SHAPES } from './render/start.js';
export { compileEmbedded } from './wasm.js';
export { mapConcurrently } from './work.js';
