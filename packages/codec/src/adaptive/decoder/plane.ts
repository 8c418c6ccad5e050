// A plane that has been read from its stream.
import type { CodedTile } from '../../container/container.js';
import { spacingOf } from '../../container/layout.js';
import type { CodedPlane } from '../../container/version.js';
import type { Plane } from '../../planes.js';
import { BlockField } from '../constants.js';
import type { Format } from '../format.js';
import { KernelPlane } from '../kernels/plane.js';
import { type DecoderKernels, decoderKernels, FINISHED } from './kernels.js';

export class DecodedPlane extends KernelPlane<DecoderKernels> {
  readonly coded: CodedPlane;

  private constructor(format: Format, tile: CodedTile, index: number) {
    const coded = tile.planes[index];
    super(decoderKernels(), { format, layout: tile.layout, tile, index, quantiser: coded.quantiser });
    this.coded = coded;
    this.beginSymbols({ maps: coded.iterations > 0, copies: coded.copies });
    this.k.view('STREAM', Uint8Array).set(coded.stream);
    this.k.readPlane(coded.stream.length);
    this.endSymbols();
  }

  /** Reads a tile's planes in turn, and hands each to `use` with every block at its mean. */
  static readEach<Result>(format: Format, tile: CodedTile, use: (plane: DecodedPlane) => Result): Result[] {
    return tile.planes.map((_, index) => {
      const plane = new DecodedPlane(format, tile, index);
      const result = use(plane);
      plane.endIterations();
      return result;
    });
  }

  /** Hands each block's `BlockField`s to `convert`, in coding order. */
  mapBlocks<Result>(convert: (fields: Int32Array) => Result): Result[] {
    const fields = this.k.view('BLOCK_FIELDS', Int32Array).subarray(0, BlockField.Count);
    return Array.from({ length: this.k.countBlocks() }, (_, index) => {
      this.k.describeBlock(index);
      return convert(fields);
    });
  }

  /** Puts the picture, unfiltered, in its `FINISHED` buffer, with a sample for each 2×2 pixels. */
  finishAtHalfSize(): void {
    const { layout, index } = this.spec;
    this.k.keepForChroma(this.k.addressOf(FINISHED[index]), spacingOf(layout, index) === 1);
  }

  /** The filter's second input: for each sample, how fine its block is. */
  quantiserMap(): Plane {
    this.k.drawQuantiserMap();
    return this.k.copyPlane('QUANTISER_MAP', this.size);
  }

  /** The luma's attractor at this plane's size, if it is guided. */
  luma(): Plane | undefined {
    return this.coding.guided ? this.k.copyPlane('LUMA', this.size) : undefined;
  }
}
