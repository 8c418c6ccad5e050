import { IfsError } from '../errors.js';
import { range } from '../numbers.js';
import type { Bits } from '../picture/raster.js';
import type { Work } from '../work.js';
import { canvasFor } from './common/canvas.js';
import { type BitDepth, checkRenderOptions, type Rendering, type RenderOptions } from './common/options.js';
import { hutchinsonView, stepsToSettle } from './hutchinson/hutchinson.js';
import { checkSubject, isSystem, render, rendererFor, type Subject } from './render.js';
import { renderWalk, stepsOf } from './walk/walk.js';

const MOST_FRAMES = 24;
const FIRST_POINTS = 100;
/** All the frames of an animation are in memory at once. */
const LARGEST_FRAME = 2 ** 22;
const MOST_PIXELS = 2 ** 27;
/** A start has shrunk out of sight at this share of its size. */
const VANISHING = 512;

/** The steps towards a picture, all in one view: ever more points, or ever deeper iteration. */
export async function renderSteps<B extends Bits = 8>(
  subject: Subject,
  options: RenderOptions & BitDepth<B> & Work = {},
): Promise<Rendering<B>[]> {
  checkSubject(subject);
  checkRenderOptions('renderSteps', options);
  const system = isSystem(subject) ? subject : undefined;
  const renderer = system && rendererFor(options);
  const iterated = system && (renderer === 'hutchinson' || renderer === 'escape');
  const settling = iterated ? (options.depth ?? stepsToSettle(system, VANISHING)) : undefined;
  const framed = system && renderer === 'hutchinson' && !options.view;
  const wanted = framed ? hutchinsonView(system, { ...options, depth: settling }, true) : options.view;
  // A walk has a frame for each numbered step, and then ever more points a frame.
  const numbered = renderer === 'walk' ? stepsOf(options) + 1 : 0;
  checkFrames(options, numbered + MOST_FRAMES / 2 + 1);

  const last = await render(subject, { ...options, view: wanted, onProgress: undefined });
  const steps =
    renderer === 'walk' || renderer === 'chaos'
      ? [
          ...range(Math.min(numbered, last.points) - 1).map((i) => i + 1),
          ...rising(numbered || FIRST_POINTS, last.points, MOST_FRAMES / 2),
        ]
      : rising(typeof subject === 'string' ? 1 : 0, settling ?? last.depth ?? 0, MOST_FRAMES);
  const size = { width: last.image.width, height: last.image.height };
  const frames: Rendering<B>[] = [];
  const draw = async (step: number): Promise<Rendering<B>[]> => {
    const onProgress = (done: number): void => options.onProgress?.((frames.length + done) / steps.length);
    const shared = { ...options, size, view: last.view, onProgress };
    if (system && renderer === 'walk')
      return [renderWalk(system, { ...shared, points: last.points }, shared, step) as Rendering<B>];
    return [await render(subject, { ...shared, [renderer === 'chaos' ? 'points' : 'depth']: step })];
  };
  for (const step of steps) frames.push(...(await draw(step).catch(skipIfEmpty)));
  return [...frames, last];
}

function checkFrames({ size }: RenderOptions, count: number): void {
  const { width, height } = canvasFor([0, 0, 1, 1], { size }, false);
  const most = Math.min(LARGEST_FRAME, Math.floor(MOST_PIXELS / count));
  if (width * height > most)
    throw new IfsError(
      'too-large',
      `${width}×${height} is over the limit of ${most} pixels for this animation`,
    );
}

/** An early step may well miss a close view. */
function skipIfEmpty(error: unknown): never[] {
  if (error instanceof IfsError && error.code === 'empty') return [];
  throw error;
}

/** At most `count` whole numbers from `first` up to but without `end`: all if they fit, or else ever further apart. */
function rising(first: number, end: number, count: number): number[] {
  const values = [first];
  for (const left of range(count).reverse()) {
    const value = values[values.length - 1];
    values.push(Math.max(value + 1, Math.round(value * (end / Math.max(1, value)) ** (1 / (left + 1)))));
  }
  return values.filter((value) => value < end);
}
