import { collage } from '@fic/ifs-core';
import { makeBaseline } from './compress/baseline.js';
import { compress, decodedPng } from './compress/compress.js';
import { countIterations, decodeView } from './compress/decode-view.js';
import { blockAt, countBlocks, drawPartition } from './compress/partition.js';
import { forecast, previewTile } from './compress/preview.js';
import { drawLandscape } from './compress/sample.js';
import { attractorPng, drawAttractor, drawThumbnail } from './design/attractor.js';
import { drawLeaf, fitBackdrop, makeBackdrop, placeBackdrop } from './design/backdrop.js';
import { frameOf, measure } from './design/measure.js';
import { breed } from './design/mutations.js';
import { drawFlame, flamePng } from './flame.js';
import { openFile } from './open/open.js';
import { listPasted, numbersIn, openPasted } from './open/pasted.js';

/** All that the page can ask of a worker. */
export const api = {
  openFile,
  openPasted,
  listPasted,
  numbersIn,

  drawLandscape,
  compress,
  previewTile,
  forecast,
  makeBaseline,
  decodeView,
  countIterations,
  drawPartition,
  blockAt,
  countBlocks,
  decodedPng,

  drawAttractor,
  drawThumbnail,
  attractorPng,
  frameOf,
  measure,
  breed,
  drawLeaf,
  makeBackdrop,
  placeBackdrop,
  collage,
  fitBackdrop,

  drawFlame,
  flamePng,
};

export type Api = typeof api;
