// Drawing what is not a flame.
import {
  chaosPoints,
  frame,
  morph,
  type Rendering,
  type RenderOptions,
  render,
  renderSteps,
  renderSvg,
  type Subject,
  type System,
  type Work,
  writeIfs,
  writeJson,
} from '@fic/ifs-core';
import { type Bits, canvasFor, isSystem, rendererFor, systemsChunk } from '@fic/ifs-core/internal';
import { UsageError } from '../../errors.js';
import { type Animation, writeStill } from '../../images/drawn.js';
import { writeOutput } from '../../io/output.js';
import { animate, timesOf } from './animations.js';
import { isFlameType, isTextType, type OutputType, withLook, withMethod } from './options.js';
import { type Drawn, NO_PICTURE, stillOf, type Target } from './target.js';
import { unusedFlags } from './unused.js';

/** A game shorter than this is over before threads could start. */
const POINTS_A_THREAD = 4e6;
const STEP_MS = 350;

type Drawing = Rendering<Bits> & Pick<Drawn, 'renderMs' | 'frames'>;

/** Draws one subject, or the morph from the first of two systems to the second. */
export async function drawSystems(
  [subject, end]: Subject[],
  given: RenderOptions,
  target: Target,
  threadsFor: (jobs: number) => Promise<Work>,
): Promise<Drawn> {
  const { label, output, type, animation, flags, report } = target;
  const options = withMethod(subject, given);
  for (const [flag, when] of unusedFlags(flags, subject, options, type, end !== undefined))
    report.ignored(flag, when, label);
  if (isTextType(type) && output !== undefined) {
    if (!isSystem(subject)) throw new UsageError(`can be written only as an image, not as .${type}`);
    if (isFlameType(type)) return (await import('./flames.js')).saveAsFlame(subject, output, target);
    return drawText(subject, options, output, type);
  }
  if (flags.start && endsAlike(subject, options))
    report.note(`${label}: every start ends at the same picture; add --depth to see this one`);
  const all = { ...options, bits: flags.bits, ...(await threadsFor(jobsFor(subject, options))) };
  const { image, ...facts } =
    animation && end
      ? await drawMorph([subject, end], all, animation, target)
      : await drawSteps(subject, all, target);
  const [still, shown] = [stillOf(target), end ?? subject];
  if (still) {
    const systems = typeof shown === 'string' ? [] : isSystem(shown) ? [shown] : shown.systems;
    const chunk = systemsChunk(systems.map((system) => withLook(system, options)));
    const grey = options.colour === 'mask' && options.background === undefined && !options.orbit;
    await writeStill(still, image, { grey, chunk, dpi: flags.dpi }, report);
  }
  return { width: image.width, height: image.height, ...facts };
}

/** Draws the picture, and for an animation the steps towards it. */
async function drawSteps(
  subject: Subject,
  options: RenderOptions & Work,
  { name, animation, report }: Target,
): Promise<Drawing> {
  const started = performance.now();
  const steps = await report.progress(name, async (onProgress) =>
    animation
      ? renderSteps(subject, { ...options, onProgress })
      : [await render(subject, { ...options, onProgress })],
  );
  const last = { ...steps[steps.length - 1], renderMs: performance.now() - started };
  if (!animation) return last;
  await animation.prepare(last.image, steps.length);
  for (const { image } of steps) await animation.add(image);
  await animation.finish({ frameMs: STEP_MS });
  return { ...last, frames: steps.length };
}

/** Without a view, the frame follows the attractor, so that both ends fill it whatever their sizes. */
async function drawMorph(
  [from, to]: Subject[],
  options: RenderOptions & Work,
  animation: Animation,
  { flags, report }: Target,
): Promise<Drawing> {
  if (!isSystem(from) || !isSystem(to)) throw new UsageError('only systems of maps, or flames, can morph');
  const times = timesOf('morph', flags.frames);
  const shapes = [from, to].map((end) => canvasFor(frame(end, options), options));
  const size = {
    width: Math.max(...shapes.map(({ width }) => width)),
    height: Math.max(...shapes.map(({ height }) => height)),
  };
  // Two systems that cannot morph are refused before any file is made.
  morph(from, to, 0);
  await animation.prepare(size, times.length);
  return animate(
    animation,
    times,
    (time, onProgress) => render(morph(from, to, time), { ...options, size, onProgress }),
    report,
  );
}

const endsAlike = (subject: Subject, options: RenderOptions): boolean =>
  isSystem(subject) && rendererFor(options) === 'hutchinson' && options.depth === undefined;

function jobsFor(subject: Subject, options: RenderOptions): number {
  const { points, size } = options;
  const renderer = isSystem(subject) ? rendererFor(options) : undefined;
  const plainGame = renderer === 'chaos';
  if (renderer && !plainGame && renderer !== 'escape') return 1;
  if (plainGame && points !== undefined) return Math.ceil(points / POINTS_A_THREAD);
  return plainGame && typeof size === 'object' && size.width * size.height <= 512 ** 2 ? 1 : Infinity;
}

/** Writes shapes, points, or the system itself. */
async function drawText(
  system: System,
  options: RenderOptions,
  output: string,
  type: OutputType,
): Promise<Drawn> {
  const started = performance.now();
  const drawn: Omit<Drawn, 'renderMs'> = { ...NO_PICTURE };
  function* lines(): Generator<string> {
    for (const batch of chaosPoints(system, options)) {
      drawn.points += batch.length;
      yield batch.map((point) => `${point.join('\t')}\n`).join('');
    }
  }
  if (type === 'svg') {
    const { svg, ...facts } = renderSvg(system, options);
    Object.assign(drawn, facts, options.method === 'chaos' && { depth: undefined });
    await writeOutput(output, svg);
  } else if (type === 'dat') {
    const { camera, size, from, seed } = options;
    drawn.view = options.view ?? frame(system, { camera, size, from, seed });
    await writeOutput(output, lines());
  } else {
    await writeOutput(output, type === 'ifs' ? writeIfs(system) : writeJson(withLook(system, options)));
  }
  return { ...drawn, renderMs: performance.now() - started };
}
