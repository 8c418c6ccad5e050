import { fic, ficMended } from './fic.js';
import { bmp, pnm } from './images.js';
import { ifs, json, jsonValues, systemInPng, table } from './systems.js';

export const targets = { bmp, fic, ficMended, ifs, json, jsonValues, pnm, systemInPng, table };
