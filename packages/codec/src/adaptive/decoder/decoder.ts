import type { TileDecoder } from '../../coder.js';
import type { Format } from '../format.js';
import { type Attractor, findAttractor } from './attractor.js';
import { readBlocks } from './blocks.js';
import { type FinishInput, finish, prepareFinish } from './finish.js';
import { drawHalfSize } from './half-size.js';

export const adaptiveDecoder = (format: Format): TileDecoder<Attractor, FinishInput> => ({
  version: format.version,
  axes: format.axes,
  blocks: (tile, onBits) => readBlocks(format, tile, onBits),
  attractor: (tile, orbit) => findAttractor(format, tile, orbit),
  halfSize: (tile) => drawHalfSize(format, tile),
  border: prepareFinish,
  finish: (input) => finish(format, input),
});
