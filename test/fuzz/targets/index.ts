import { fic, ficMended } from './fic.js';
import { bmp, pnm } from './images.js';
import { ifs, json, jsonValues } from './systems.js';

export const targets = { bmp, fic, ficMended, ifs, json, jsonValues, pnm };
