import { fic, ficMended } from './fic.js';
import { bmp, pnm } from './images.js';

export const targets = { bmp, fic, ficMended, pnm };
