// A tile's maps as the library shows them: in pixels of the picture, and in levels.
import type { Isometry } from '@fic/ifs-core';
import type { PlaneSymbol } from '../../coder.js';
import type { CodedTile } from '../../container/container.js';
import { LEVEL, type Plane } from '../../planes.js';
import type { RangeBlock } from '../../range-block.js';
import { contrastOf } from '../blocks.js';
import { type DecoderKernels, operatorOf } from '../kernels.js';
import { readPlane } from './read.js';

export function meanOfSquare({ width, samples }: Plane, x: number, y: number, side: number): number {
  let sum = 0;
  for (let row = y; row < y + side; row++) {
    for (let at = row * width + x, end = at + side; at < end; at++) sum += samples[at];
  }
  return sum / side ** 2;
}

export function describeBlocks(
  kernels: DecoderKernels,
  tile: CodedTile,
  onBits?: (symbol: PlaneSymbol, bits: number) => void,
): RangeBlock[][] {
  return tile.planes.map(({ iterations }, index) => {
    const { blocks, rules } = readPlane(tile, index, onBits);
    const attractor = rules.form === 'offset' && kernels.iterate(operatorOf(blocks, rules), iterations);
    return blocks.map((block) => {
      const side = 1 << block.log;
      const mean = attractor ? meanOfSquare(attractor, block.x, block.y, side) : block.value;
      const shown: RangeBlock = {
        x: tile.x + block.x,
        y: tile.y + block.y,
        width: side,
        height: side,
        mean: mean / LEVEL,
      };
      if (attractor) shown.offset = block.value / LEVEL;
      if (block.contrast === 0) return shown;
      shown.map = {
        kind: 'shrink',
        domain: { x: tile.x + block.domainX, y: tile.y + block.domainY, width: 2 * side, height: 2 * side },
        isometry: block.isometry as Isometry,
        contrast: contrastOf(block, rules),
      };
      return shown;
    });
  });
}
