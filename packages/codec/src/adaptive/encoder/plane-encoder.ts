// The encoder's handle on the plane that its kernels hold.
import { ROOT } from '../../geometry/constants.js';
import type { Plane } from '../../planes.js';
import type { Steps } from '../../work.js';
import { KernelPlane, type PlaneSpec } from '../kernels/plane.js';
import type { Pass } from './efforts.js';
import type { EncoderKernels } from './kernels.js';

/** The kernels must already hold the plane's distortion weights and step map. */
export class PlaneEncoder extends KernelPlane<EncoderKernels> {
  /** Whether the plane repeats itself enough to have same-size maps. */
  readonly copies: boolean;
  /** Whether it may have a map of any kind. If not, its blocks spend no bits on saying so. */
  readonly maps: boolean;
  /** Whether maps have changed since the stream was written. */
  private stale = false;

  constructor(
    k: EncoderKernels,
    spec: PlaneSpec,
    original: Plane,
    allowed: { maps: boolean; centred: boolean },
  ) {
    super(k, spec);
    k.writePlane('ORIGINAL', original);
    k.writePlane('TARGET', original);
    this.startFrom(original);
    this.copies = allowed.maps && k.findRepeats() > 0;
    this.maps = allowed.maps && (allowed.centred || this.copies || this.coding.guided);
    this.beginSymbols(this);
    this.loadFilter();
  }

  /** Chooses the partition, the means and the maps. Domains come from the picture as it stands. */
  *encode({ margin, forkBits, splitBits, minCentredLogArea = 0 }: Pass): Steps<void> {
    const { k, size } = this;
    k.beginPass(margin, forkBits, splitBits, this.maps ? minCentredLogArea : 0);
    for (let y = 0; y < size.height; y += ROOT) {
      for (let x = 0; x < size.width; x += ROOT) yield k.encodeRoot(x, y);
    }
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
