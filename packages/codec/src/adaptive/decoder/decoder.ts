import type { TileDecoder } from '../../coder.js';
import type { ColourAxes } from '../../planes.js';
import { type Attractor, findAttractor } from './attractor.js';
import { readBlocks } from './blocks.js';
import { type FinishInput, finish, prepareFinish } from './finish.js';

export const adaptiveDecoder = (version: number, axes: ColourAxes): TileDecoder<Attractor, FinishInput> => ({
  version,
  axes,
  blocks: readBlocks,
  attractor: (tile, orbit) => findAttractor(tile, orbit, axes),
  border: prepareFinish,
  finish,
});
