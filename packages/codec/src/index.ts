export { FicError, type FicErrorCode } from './errors.js';
export { type Comparison, compare } from './metrics/compare.js';
export { psnr } from './metrics/difference.js';
export { ssim } from './metrics/ssim.js';
export { type Channels, DEFAULT_MAX_PIXELS, type Picture, toGrey } from './picture.js';
