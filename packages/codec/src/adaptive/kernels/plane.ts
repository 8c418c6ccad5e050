// The kernels hold one plane of one tile at a time, and keep what its later planes need of the earlier ones. This is
// the host's handle on that plane, and the only place that knows in which order the kernels are to be called.
import { findFixedPoint } from '@fic/ifs-core';
import { type Layout, planeSize, spacingOf, type Tune } from '../../container/layout.js';
import type { CodedPlane } from '../../container/version.js';
import type { Size } from '../../geometry/rectangles.js';
import { LEVEL, type Plane } from '../../planes.js';
import type { Format, PlaneCoding } from '../format.js';
import type { Kernels } from './instance.js';
import { loadFilter, loadModel } from './networks.js';

/** A block's step by its log area, in 4096ths of the quantiser. */
export const STEP_SCALES: Record<Tune, number[]> = {
  // At 1 / √area every block's mean adds the same error to the picture. The two smallest steps are a little larger,
  // since the filter removes the most noise from them.
  psnr: [4608, 3072, 2048, 1448, 1024, 724, 512, 362, 256, 181, 128, 91, 64],
  // Coarse error shows more, so larger blocks get finer steps.
  perceptual: [4874, 2863, 1870, 1175, 776, 512, 338, 239, 169, 119, 84, 60, 42],
};

/** Rounding can keep samples flickering by this much for ever. */
export const AT_REST = LEVEL / 4;

/** Looking for a fixed point costs about an iteration, so it is done this seldom, and never in a usual file's few. */
const CHECK_EVERY = 6;

/** Which plane it is. */
export interface PlaneSpec extends Pick<CodedPlane, 'quantiser'> {
  format: Format;
  layout: Layout;
  tile: Size;
  index: number;
}

/** It is valid until the same kernels are given another plane. A tile's planes must come in order. */
export class KernelPlane<K extends Kernels = Kernels> {
  /** In samples. */
  readonly size: Size;
  readonly lossless: boolean;
  protected readonly coding: PlaneCoding;
  /** Whether the flat blocks hold their means, so that an iteration need not draw them. */
  private flatDrawn = false;

  constructor(
    protected readonly k: K,
    readonly spec: PlaneSpec,
  ) {
    const { format, layout, tile, index, quantiser } = spec;
    this.size = planeSize(tile, layout, index);
    this.lossless = format.isLossless(spec);
    this.coding = format.codingOf(layout, index);
    k.setSize(this.size.width, this.size.height, spacingOf(layout, index) > 1);
    k.setCoding(quantiser, this.coding.guided, this.lossless);
  }

  /** Readies the steps and the probability model, for reading or writing. */
  beginSymbols({ maps, copies }: { maps: boolean; copies: boolean }): void {
    const { k, coding } = this;
    const { layout, index } = this.spec;
    k.setTools(layout.tune === 'perceptual', maps, copies);
    k.view('STEP_SCALES', Int32Array).set(STEP_SCALES[layout.tune]);
    k.prepareSteps();
    if (coding.guided) k.prepareGuides(index === 2);
    loadModel(k, coding.model);
    k.setPlaneInputs(coding.kind);
  }

  /** Draws the blocks at their means, and keeps that as a guide for the models of the planes after it. */
  protected endSymbols(): void {
    const { layout, index } = this.spec;
    this.startFromMeans();
    if (!this.guidesNext()) return;
    const guide = this.k.addressOf(index === 0 ? 'LUMA_GUIDE' : 'CHROMA_GUIDE');
    this.k.keepForChroma(guide, index === 0 && layout.halfChroma);
  }

  /** Once a luma has been iterated, keeps it as the domain of its chroma's maps. */
  protected endIterations(): void {
    const { layout, index } = this.spec;
    if (index === 0 && this.guidesNext()) this.k.keepForChroma(this.k.addressOf('LUMA'), layout.halfChroma);
  }

  private guidesNext(): boolean {
    const { format, layout, index } = this.spec;
    return format.codingOf(layout, index + 1).guided;
  }

  loadFilter(): void {
    const { filter, guided } = this.coding;
    loadFilter(this.k, filter, { guided, quantiser: this.spec.quantiser });
  }

  startFromMeans(): void {
    this.k.drawMeans();
    this.flatDrawn = true;
  }

  startFromNoise(seed: number): void {
    this.k.drawNoise(seed);
    this.flatDrawn = false;
  }

  startFrom(plane: Plane): void {
    this.k.writePlane('PICTURE', plane);
    this.flatDrawn = false;
  }

  /** Applies the maps. Once that changes nothing, nor would the rest of `count`. */
  iterate(count = 1): void {
    for (let done = 0; done < count; done++) {
      const checks = done % CHECK_EVERY === 0 && count - done > CHECK_EVERY;
      if (checks) this.k.keepPicture();
      this.k.iterate(!this.flatDrawn);
      this.flatDrawn = true;
      if (checks && this.k.largestChange() === 0) return;
    }
  }

  /** Applies the maps until nothing moves, and returns how often that was. */
  iterateToRest(maxIterations: number): number {
    const step = (count: number): number => {
      this.k.keepPicture();
      this.iterate();
      return count + 1;
    };
    return findFixedPoint(0, step, { distance: this.k.largestChange, tolerance: AT_REST, maxIterations })
      .iterations;
  }

  /** A copy of the picture as it stands. */
  picture(): Plane {
    return this.k.copyPlane('PICTURE', this.size);
  }
}
