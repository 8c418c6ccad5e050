// Everything in which one plane is coded differently from another: by version, by tuning, and for chroma.

import { isChromaPlane, type Layout, planeSize, spacingOf } from '../container/layout.js';
import type { Size } from '../geometry/rectangles.js';
import type { Kernels } from './kernels/instance.js';
import { type Filter, loadModel } from './kernels/networks.js';
import { weightsOf } from './weights/store.js';

/**
 * A block's step by its log area, in 4096ths of the quantiser. At 1 / √area every block's mean adds the same error to
 * the picture. The two smallest steps are a little larger, since the filter removes the most noise from them.
 */
const EVEN_STEPS = [4608, 3072, 2048, 1448, 1024, 724, 512, 362, 256, 181, 128, 91, 64];
/** Coarse error shows more, so larger blocks get finer steps. They go with `COARSE_SHARES` in encoder/tunings.ts. */
const PERCEPTUAL_STEPS = [4874, 2863, 1870, 1175, 776, 512, 338, 239, 169, 119, 84, 60, 42];

/** Where the facts about a plane stand among the model's inputs. */
const PLANE_FACTS = 53;

/** Whether a plane is chroma that sees its luma. */
export const isGuided = (layout: Layout, index: number): boolean =>
  layout.version > 1 && isChromaPlane(layout, index);

export function filterOf(layout: Layout, index: number): Filter {
  if (layout.version === 1) return { layers: weightsOf('filter'), cellInputs: 8 };
  if (isGuided(layout, index)) return { layers: weightsOf('chroma-filter'), cellInputs: 12 };
  return {
    layers: weightsOf(layout.tune === 'psnr' ? 'psnr-filter' : 'luma-filter'),
    cellInputs: 8,
  };
}

export interface PlaneFacts {
  quantiser: number;
  maps: boolean;
  copies: boolean;
}

/** Gives the kernels a plane's size and quantiser, which is all that the filter needs. */
export function sizePlane(k: Kernels, tile: Size, layout: Layout, index: number, quantiser: number): void {
  const { width, height } = planeSize(tile, layout, index);
  k.setPlane(width, height, quantiser, isGuided(layout, index), spacingOf(layout, index) > 1);
}

/** Readies the kernels for the symbols of a plane that has been sized. A tile's planes must come in order. */
export function beginSymbols(
  k: Kernels,
  layout: Layout,
  index: number,
  { quantiser, maps, copies }: PlaneFacts,
): void {
  const guided = isGuided(layout, index);
  k.allowMaps(maps, copies);
  k.view('STEP_SCALES', Int32Array).set(layout.tune === 'psnr' ? EVEN_STEPS : PERCEPTUAL_STEPS);
  k.prepareSteps(layout.tune === 'perceptual');
  if (guided) k.prepareGuides(index === 2);
  loadModel(k, weightsOf(layout.version === 1 ? 'model' : guided ? 'chroma-model' : 'luma-model'));
  const kind = layout.version === 1 ? 2 * Number(isChromaPlane(layout, index)) : -2;
  const facts = [32 - Math.clz32(quantiser) - 9, kind, maps ? 0 : 2];
  k.view('INPUTS', Int16Array).set(
    facts.map((fact) => 64 * fact),
    PLANE_FACTS,
  );
}

/** Draws a plane's blocks at their means, and keeps that for the models of the planes after it. */
export function drawGuide(k: Kernels, layout: Layout, index: number): void {
  k.drawMeans();
  if (!isGuided(layout, index + 1)) return;
  k.keepForChroma(k.addressOf(index === 0 ? 'LUMA_GUIDE' : 'CHROMA_GUIDE'), index === 0 && layout.halfChroma);
}

/** Once the luma has been iterated, keeps it as the domain of its chroma's maps. */
export function keepLuma(k: Kernels, layout: Layout, index: number): void {
  if (index === 0 && isGuided(layout, 1)) k.keepForChroma(k.addressOf('LUMA'), layout.halfChroma);
}
