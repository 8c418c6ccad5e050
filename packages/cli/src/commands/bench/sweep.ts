// Every contender's curve on one picture.

import { type Picture, psnr, ssim, ssimulacra2, toGrey } from '@fic/codec';
import { compressionOf } from '@fic/node/internal';
import { JPEG_BPP, type Point, PSNR, SCORES, SSIM, spanOf } from './bd-rate.js';
import { colourError } from './colour-error.js';
import { type Contender, JPEG } from './contenders.js';
import type { Measure } from './flags.js';
import { type Goal, traceCurve } from './settings.js';
import { runTrial } from './trial.js';

/** JPEG is quick and sets the spans, so it is always measured at all of these. */
const JPEG_QUALITIES = [3, 5, 8, 12, 20, 30, 45, 60, 75, 85, 92, 96];

/** JPEG is always among the contenders here. */
export interface Sweep {
  image: string;
  points: Map<Contender, Point[]>;
}

export const pointsOf = (sweep: Sweep, contender: Contender): Point[] => sweep.points.get(contender) ?? [];

interface SweepOptions {
  measures: readonly Measure[];
  onProgress?(done: number): void;
  /** Sees each point with its decoded picture, which is then dropped. */
  onPoint?(contender: Contender, point: Point, decoded: Picture): void | Promise<void>;
}

/** Scores crowd together towards 100, and this spreads them out again. */
const straighten = (score: number): number => -Math.log(100 - score);

const GOALS: Record<Measure, (jpeg: Point[]) => Goal[]> = {
  ssimulacra2: () => [
    {
      metric: (point) => straighten(point.ssimulacra2),
      span: { from: straighten(SCORES.from), to: straighten(SCORES.to) },
    },
  ],
  psnr(jpeg) {
    if (!spanOf(jpeg, PSNR)) {
      const { from, to } = JPEG_BPP;
      throw new Error(`too small or too plain to measure: JPEG has no curve between ${from} and ${to} bpp`);
    }
    return [PSNR, SSIM].flatMap((metric) => {
      const span = spanOf(jpeg, metric);
      return span ? [{ metric, span }] : [];
    });
  },
};

async function measureAt(settings: number[], measure: (setting: number) => Promise<Point>): Promise<Point[]> {
  const points: Point[] = [];
  for (const setting of settings) points.push(await measure(setting));
  return points;
}

export async function sweepPicture(
  contenders: Contender[],
  picture: Picture,
  { measures, onProgress, onPoint }: SweepOptions,
): Promise<Sweep['points']> {
  const pointAt = async (contender: Contender, setting: number): Promise<Point> => {
    const { bytes, decoded, ...times } = await runTrial(contender, picture, setting);
    const shown = picture.channels === 1 ? toGrey(decoded) : decoded;
    const point = {
      setting,
      bytes,
      bpp: compressionOf(picture, bytes).bpp,
      ssimulacra2: ssimulacra2(picture, shown),
      psnr: psnr(picture, shown),
      ssim: ssim(picture, shown),
      colourError: colourError(picture, shown),
      ...times,
    };
    await onPoint?.(contender, point, shown);
    return point;
  };

  const jpeg = await measureAt(JPEG_QUALITIES, (setting) => pointAt(JPEG, setting));
  const goals = measures.flatMap((name) => GOALS[name](jpeg));
  const points = new Map([[JPEG, jpeg]]);
  for (const [index, contender] of contenders.entries()) {
    onProgress?.(index / contenders.length);
    if (contender === JPEG) continue;
    const measure = (setting: number) => pointAt(contender, setting);
    points.set(
      contender,
      await (contender.settings ? measureAt(contender.settings, measure) : traceCurve(measure, goals)),
    );
  }
  return points;
}
