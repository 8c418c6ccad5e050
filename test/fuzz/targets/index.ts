import { fic, ficMended } from './fic.js';
import { bmp, pnm } from './images.js';
import { ifs, json } from './systems.js';

export const targets = { bmp, fic, ficMended, ifs, json, pnm };
