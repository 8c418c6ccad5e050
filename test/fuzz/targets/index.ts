import { bmp, pnm } from './images.js';

export const targets = { bmp, pnm };
