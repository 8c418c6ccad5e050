// What the command needs beyond the public API: its inputs and outputs may be standard streams, and it owns its threads.
export { type Compression, compressionOf, type Shape } from './compression.js';
export { DECODE_OPTIONS, decodeTo } from './decode.js';
export { ENCODE_OPTIONS, encodeTo } from './encode.js';
export { checkFicSignature, isFic } from './fic-file.js';
export { imageTypeOf } from './image.js';
export { pick } from './options.js';
export { decodeJobs } from './threads/demand.js';
export { type Work, withPool } from './threads/pool.js';
export { Scheduler, type Turn } from './threads/scheduler.js';
