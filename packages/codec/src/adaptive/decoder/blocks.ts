// From a tile's symbols to its range blocks.

import type { Isometry } from '@fic/ifs-core';
import { transposes } from '@fic/ifs-core/internal';
import type { PlaneSymbol } from '../../coder.js';
import type { CodedTile } from '../../container/container.js';
import { spacingOf } from '../../container/layout.js';
import { LEVEL } from '../../planes.js';
import type { RangeBlock } from '../../range-block.js';
import { BlockField, COPY, SHRINK, Slot, STEP_MAP_SLOT } from '../constants.js';
import type { Format } from '../format.js';
import { decoderKernels } from './kernels.js';
import { DecodedPlane } from './plane.js';

function blocksOf(plane: DecodedPlane, tile: CodedTile): RangeBlock[] {
  const unit = plane.lossless ? 1 : LEVEL;
  const spacing = spacingOf(tile.layout, plane.spec.index);
  return plane.mapBlocks((fields) => {
    const width = fields[BlockField.Width] * spacing;
    const height = fields[BlockField.Height] * spacing;
    const block: RangeBlock = {
      x: tile.x + fields[BlockField.X] * spacing,
      y: tile.y + fields[BlockField.Y] * spacing,
      width,
      height,
      mean: fields[BlockField.Mean] / unit,
    };
    const kind = fields[BlockField.Kind];
    if (!kind) return block;
    const isometry = fields[BlockField.Isometry] as Isometry;
    const scale = kind === SHRINK ? 2 : 1;
    block.map = {
      kind: kind === SHRINK ? 'shrink' : kind === COPY ? 'copy' : 'luma',
      domain: {
        x: tile.x + fields[BlockField.DomainX] * spacing,
        y: tile.y + fields[BlockField.DomainY] * spacing,
        width: scale * (transposes(isometry) ? height : width),
        height: scale * (transposes(isometry) ? width : height),
      },
      isometry,
      contrast: fields[BlockField.Gain] / 32,
    };
    return block;
  });
}

/** The first of each kind's slots, last first. */
const FIRST_SLOTS: [Slot, PlaneSymbol][] = [
  [Slot.LumaInverted, 'contrasts'],
  [Slot.FromLuma, 'mapFlags'],
  [Slot.Repeated, 'offsets'],
  [Slot.Copied, 'mapFlags'],
  [Slot.OffsetX, 'offsets'],
  [Slot.Isometry, 'isometries'],
  [Slot.CentredContrast, 'contrasts'],
  [Slot.Mapped, 'mapFlags'],
  [Slot.Nonzero, 'means'],
  [Slot.Divides, 'partition'],
];

/** The blocks may pass the picture's edge by up to 7 samples. */
export function readBlocks(
  format: Format,
  tile: CodedTile,
  onBits?: (symbol: PlaneSymbol, bits: number) => void,
): RangeBlock[][] {
  const readAll = () => DecodedPlane.readEach(format, tile, (plane) => blocksOf(plane, tile));
  if (!onBits) return readAll();
  let symbol: PlaneSymbol = 'partition';
  const onDecision = (slot: number, _bit: number, bits: number): void => {
    symbol = slot === STEP_MAP_SLOT ? 'steps' : (FIRST_SLOTS.find(([first]) => slot >= first)?.[1] ?? symbol);
    onBits(symbol, bits);
  };
  return decoderKernels().observe({ onDecision }, readAll);
}
