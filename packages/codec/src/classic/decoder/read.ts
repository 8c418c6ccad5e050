// From a plane's stream to its range blocks.

import type { PlaneSymbol } from '../../coder.js';
import type { CodedTile } from '../../container/container.js';
import { planeSize } from '../../container/layout.js';
import { rulesOf } from '../../container/version-3.js';
import { type Block, type PlaneRules, planeRules } from '../blocks.js';
import { Model, SYMBOLS } from '../model.js';
import { RangeDecoder } from '../range-coder.js';
import { codePlane, type SymbolCoder } from '../syntax.js';

type OnBits = (symbol: PlaneSymbol, bits: number) => void;

class Reader implements SymbolCoder {
  private readonly model = new Model();

  constructor(
    private readonly decoder: RangeDecoder,
    private readonly onBits?: OnBits,
  ) {}

  decision(context: number): number {
    const bit = this.decoder.readBit(this.model.probabilities[context]);
    this.onBits?.(SYMBOLS[context], 16 - Math.log2(this.model.chanceOf(context, bit)));
    this.model.update(context, bit);
    return bit;
  }

  uniform(count: number, _value: number, symbol: PlaneSymbol): number {
    this.onBits?.(symbol, Math.log2(count));
    return this.decoder.readUniform(count);
  }
}

export function readPlane(
  tile: CodedTile,
  index: number,
  onBits?: OnBits,
): { rules: PlaneRules; blocks: Block[] } {
  const { quantiser, iterations, stream } = tile.planes[index];
  const rules = planeRules(rulesOf(tile.layout), planeSize(tile, tile.layout, index), {
    quantiser,
    hasMaps: iterations > 0,
  });
  const blocks: Block[] = [];
  codePlane(new Reader(new RangeDecoder(stream), onBits), rules, blocks);
  return { rules, blocks };
}
