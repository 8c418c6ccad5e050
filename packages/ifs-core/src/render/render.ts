import { parseAddress } from '../analysis/address.js';
import { attractorOf } from '../attractor/attractor.js';
import { IfsError } from '../errors.js';
import { range } from '../numbers.js';
import type { ComplexName } from '../systems/names.js';
import type { System } from '../systems/system.js';
import type { Work } from '../work.js';
import { renderChaos } from './chaos/chaos.js';
import { canvasFor, seenBounds, viewAround } from './common/canvas.js';
import { checkOptions, type Rendering, type RenderOptions, styleOf, type View } from './common/options.js';
import { drawOrbit, enlargeSpecks } from './common/overlay.js';
import { renderComplex, renderEscape } from './escape/escape.js';
import { hutchinsonView, renderHutchinson, stepsToSettle } from './hutchinson/hutchinson.js';
import { renderSuperfractal } from './superfractal/superfractal.js';
import type { Superfractal } from './superfractal/v-variable.js';

/** Anything that can be drawn. */
export type Subject = System | Superfractal | ComplexName;

const RENDERERS = { chaos: renderChaos, hutchinson: renderHutchinson, escape: renderEscape };

/** Draws a picture. The same subject and options give the same pixels on any number of threads. */
export async function render(subject: Subject, options: RenderOptions & Work = {}): Promise<Rendering> {
  checkOptions(options);
  options.signal?.throwIfAborted();
  if (typeof subject === 'string') return renderComplex(subject, options, options);
  if ('systems' in subject) return renderSuperfractal(subject, options, options);
  if (options.orbit !== undefined) parseAddress(subject, options.orbit);
  const rendering = await RENDERERS[options.method ?? 'chaos'](subject, options, options);
  const { colour, background } = styleOf(options, subject.look);
  if (colour !== 'mask') enlargeSpecks(rendering.image, background);
  if (options.orbit !== undefined) drawOrbit(rendering, subject, options.orbit, options);
  return rendering;
}

/** The view that `render` would show of a system with these options, without drawing it. */
export function frame(system: System, options: RenderOptions = {}): View {
  checkOptions(options);
  const whole =
    options.method === 'hutchinson'
      ? hutchinsonView(system, options)
      : viewAround(seenBounds(attractorOf(system), options));
  return canvasFor(whole, options, false).view;
}

const MOST_FRAMES = 24;
const FIRST_POINTS = 100;
/** All the frames of an animation are in memory at once. */
const LARGEST_FRAME = 2 ** 22;
/** A start has shrunk out of sight at this share of its size. */
const VANISHING = 512;

/** The steps towards a picture, all in one view: ever more points, or ever deeper iteration. */
export async function renderSteps(
  subject: Subject,
  options: RenderOptions & Work = {},
): Promise<Rendering[]> {
  checkOptions(options);
  const system = typeof subject === 'object' && 'maps' in subject ? subject : undefined;
  const method = options.method ?? 'chaos';
  const settling =
    system && method !== 'chaos' ? (options.depth ?? stepsToSettle(system, VANISHING)) : undefined;
  const framed = system && method === 'hutchinson' && !options.view;
  const wanted = framed ? hutchinsonView(system, { ...options, depth: settling }, true) : options.view;
  const { width, height } = canvasFor([0, 0, 1, 1], { size: options.size }, false);
  if (width * height > LARGEST_FRAME) {
    throw new IfsError(
      'too-large',
      `${width}×${height} is over the limit of ${LARGEST_FRAME} pixels for an animation`,
    );
  }

  const last = await render(subject, { ...options, view: wanted, onProgress: undefined });
  const steps: RenderOptions[] =
    system && method === 'chaos'
      ? rising(Math.min(FIRST_POINTS, last.points), last.points, MOST_FRAMES / 2).map((points) => ({
          points,
        }))
      : rising(typeof subject === 'string' ? 1 : 0, settling ?? last.depth ?? 0, MOST_FRAMES).map(
          (depth) => ({ depth }),
        );
  const size = { width: last.image.width, height: last.image.height };
  const frames: Rendering[] = [];
  for (const step of steps) {
    const onProgress = (done: number): void => options.onProgress?.((frames.length + done) / steps.length);
    const drawn = render(subject, { ...options, ...step, size, view: last.view, onProgress });
    frames.push(...(await drawn.then((picture) => [picture], skipIfEmpty)));
  }
  return [...frames, last];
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
