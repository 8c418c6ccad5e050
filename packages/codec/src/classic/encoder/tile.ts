// Encodes one tile: each of its planes, and its alpha.
import type { TileStreams } from '../../container/container.js';
import type { CodedPlane } from '../../container/version.js';
import { codedSize } from '../../geometry/tiles.js';
import { encodeLosslessTile } from '../../lossless/encode.js';
import { alphaOf, colourChannels, hasAlpha, type Picture } from '../../picture.js';
import { LEVEL, LUMA_CHROMA, SQUARED_ERROR_WEIGHTS, toPlanes } from '../../planes.js';
import { fillHidden, visibilityOf } from '../../tiles/hidden.js';
import { pausableTask, type Steps } from '../../work.js';
import { SIMD_DECODER } from '../decoder/simd.js';
import type { Finding } from './candidates.js';
import { encodePlane, type Kernels } from './plane.js';
import type { ClassicSettings } from './settings.js';
import { withSimdMatcher } from './simd.js';

/** What is known of a tile that holds at every step. */
export interface Analysis {
  findings: Finding[][];
  alpha?: Uint8Array;
}

export interface TileInput {
  pixels: Picture;
  settings: ClassicSettings;
  /** In levels. */
  step: number;
  /** It is added to and returned. */
  analysis?: Analysis;
}

export function* encodePlanes(
  kernels: Kernels,
  { pixels, settings, step, analysis }: TileInput,
): Steps<CodedPlane[]> {
  const all = toPlanes(pixels, LUMA_CHROMA, codedSize(pixels, 1 << settings.rules.minLog));
  const visible = visibilityOf(pixels, all[0]);
  const coded: CodedPlane[] = [];
  for (const [index, plane] of all.slice(0, colourChannels(pixels.channels)).entries()) {
    if (visible) fillHidden(plane, visible);
    const forPlane = {
      ...settings,
      step: (LEVEL * step) / Math.sqrt(SQUARED_ERROR_WEIGHTS[index]),
      tolerance: settings.tolerance && LEVEL * settings.tolerance,
    };
    coded.push(yield* encodePlane(kernels, plane, forPlane, analysis?.findings[index] ?? []));
  }
  return coded;
}

function* encodeTile(input: TileInput): Steps<TileStreams & { analysis?: Analysis }> {
  const { pixels, settings, analysis } = input;
  const planes = yield* withSimdMatcher((matcher) => encodePlanes({ ...SIMD_DECODER, matcher }, input));
  if (!hasAlpha(pixels.channels)) return { planes, analysis };
  const alpha = analysis?.alpha ?? (yield* encodeLosslessTile(alphaOf(pixels), settings));
  return { planes, lossless: alpha, analysis: analysis && { ...analysis, alpha } };
}

export const classicTask = /* @__PURE__ */ pausableTask('classic', encodeTile);
