export { FicError, type FicErrorCode } from './errors.js';
export { type Channels, DEFAULT_MAX_PIXELS, type Picture, toGrey } from './picture.js';
