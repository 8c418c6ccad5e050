// The rules for colour, and what they need from a file's header. Nothing here uses Node or sharp.
export { type InterpretOptions, interpret, type Tagged } from './colour/interpret.js';
export { plainLayout } from './colour/stored.js';
export { ImageError } from './errors.js';
export { type Description, describeImage } from './headers/describe.js';
export { checkSignature, formatOf } from './headers/signatures.js';
export type { Note } from './notes.js';
