// The encoder's handle on the plane that its kernels hold.
import { ROOT } from '../../geometry/tiles.js';
import type { Plane } from '../../planes.js';
import type { Steps } from '../../work.js';
import { KernelPlane, type PlaneSpec } from '../kernels/plane.js';
import type { PartitionPass, Search } from './efforts.js';
import type { EncoderKernels } from './kernels.js';

const BLOCKS_PER_STEP = 32;

/** The kernels must already hold the plane's distortion weights and step map. */
export class PlaneEncoder extends KernelPlane<EncoderKernels> {
  /** Whether the plane repeats itself enough to have same-size maps. */
  readonly copies: boolean;
  /** Whether maps have changed since the stream was written. */
  private stale = false;

  constructor(
    k: EncoderKernels,
    spec: PlaneSpec,
    original: Plane,
    allowed: { maps: boolean; copies: boolean },
  ) {
    super(k, spec);
    k.writePlane('ORIGINAL', original);
    k.writePlane('TARGET', original);
    this.startFrom(original);
    this.copies = allowed.copies && k.findRepeats() > 0;
    this.beginSymbols({ maps: allowed.maps, copies: this.copies });
    this.loadFilter();
  }

  /** Chooses the partition, the means and the maps. Domains come from the picture as it stands. */
  *partition(
    pass: PartitionPass,
    { first, last, block }: { first: boolean; last: boolean; block?: number },
  ): Steps<void> {
    const { k, size } = this;
    k.setCare(pass.margin, pass.fork);
    k.setDivisionBits(pass.division);
    k.setSearch(pass.reach, pass.isometries, pass.leastLogArea ?? 0);
    k.beginPartitionPass();
    for (let y = 0; y < size.height; y += ROOT) {
      for (let x = 0; x < size.width; x += ROOT)
        yield k.partitionRoot(x, y, first, last, block ? Math.log2(block) : 0);
    }
  }

  /** Chooses the 2:1 maps again, on the partition that there is. */
  *remap({ reach, isometries, leastLogArea = 0 }: Search): Steps<void> {
    const { k } = this;
    k.setSearch(reach, isometries, leastLogArea);
    k.beginMapPass();
    for (let first = 0; first < k.countBlocks(); first += BLOCKS_PER_STEP)
      yield k.remapBlocks(first, first + BLOCKS_PER_STEP);
    this.stale = true;
  }

  /** Aims later passes at the picture that the filter would turn into the original. */
  anticipateFilter(): void {
    this.k.anticipateFilter();
  }

  /** Keeps the picture as it stands, for the next three methods to compare with. */
  keepPicture(): void {
    this.k.keepPicture();
  }

  largestChange(): number {
    return this.k.largestChange();
  }

  meanSquareChange(): number {
    return this.k.meanSquareChange();
  }

  /** Lowers the contrast of the blocks that have changed by more than `tolerance`, and says whether there were any. */
  weakenChanged(tolerance: number): boolean {
    const weakened = this.k.weakenUnsettled(tolerance) > 0;
    this.stale ||= weakened;
    return weakened;
  }

  /** Ends the stream and returns it. The picture is then what a decoder has after so many iterations. */
  finish(iterations: number): Uint8Array {
    const { k } = this;
    const stream = k.view('STREAM', Uint8Array).slice(0, this.stale ? k.rewrite() : k.finishWriting());
    this.endSymbols();
    this.iterate(iterations);
    this.endIterations();
    return stream;
  }

  /** The strength that brings the filtered picture closest to the original. */
  bestStrength(): number {
    return this.k.filterStrength();
  }
}
