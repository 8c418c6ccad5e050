import { exact } from './exact.js';
import { fic, fic1, fic2 } from './fic.js';
import { flameNumbers, flames } from './flames.js';
import { bmp, pnm } from './images.js';
import * as pictures from './pictures.js';
import { ifs, json, jsonValues, systemInPng, table } from './systems.js';

export const targets = {
  bmp,
  exact,
  fic,
  fic1,
  fic2,
  flameNumbers,
  flames,
  ifs,
  json,
  jsonValues,
  pnm,
  systemInPng,
  table,
  ...pictures,
};
