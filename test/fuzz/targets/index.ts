import { htmlTable } from './clipboard.js';
import { fic, fic1, fic2, fic3 } from './fic.js';
import { flameNumbers, flames, palettes } from './flames.js';
import { bmp, pnm } from './images.js';
import { lossless } from './lossless.js';
import * as pictures from './pictures.js';
import { ifs, json, jsonValues, systemInPng, table } from './systems.js';

export const targets = {
  bmp,
  fic,
  fic1,
  fic2,
  fic3,
  flameNumbers,
  flames,
  htmlTable,
  ifs,
  json,
  jsonValues,
  lossless,
  palettes,
  pnm,
  systemInPng,
  table,
  ...pictures,
};
