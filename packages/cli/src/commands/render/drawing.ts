import { existsSync } from 'node:fs';
import {
  chaosPoints,
  frame,
  type Raster,
  type Rendering,
  type RenderOptions,
  render,
  renderSteps,
  renderSvg,
  type Subject,
  type System,
  type View,
  type Work,
  writeIfs,
  writeJson,
} from '@fic/ifs-core';
import { START_SHAPES } from '@fic/ifs-core/internal';
import { UsageError } from '../../errors.js';
import { writeGif } from '../../images/gif.js';
import { pickChannels } from '../../images/pixels/channels.js';
import { readImage } from '../../images/read.js';
import { IMAGE_TYPES, writeImage } from '../../images/write.js';
import { writeOutput } from '../../io/output.js';
import type { Reporter } from '../../terminal/report.js';
import type { RenderFlags } from './flags.js';

export const TEXT_TYPES = ['svg', 'dat', 'ifs', 'json'] as const;
export const OUTPUT_TYPES = [...IMAGE_TYPES, ...TEXT_TYPES];
export type OutputType = (typeof OUTPUT_TYPES)[number];

/** What was written. Text that is not a picture has no size. */
export interface Drawn {
  width: number | null;
  height: number | null;
  view: View | null;
  points: number;
  depth?: number;
  renderMs: number;
}

/** The library's options for the flags. `--start`, `--depth` and SVG all imply Hutchinson iteration. */
export async function optionsFor(
  flags: RenderFlags,
  type: OutputType,
  report: Reporter,
): Promise<RenderOptions> {
  const { size, view, points, seed, depth, colour, palette, background, gamma, antialias, camera, orbit } =
    flags;
  const only = type === 'svg' ? 'hutchinson' : type === 'dat' ? 'chaos' : undefined;
  if (only && (flags.method ?? only) !== only)
    throw new UsageError(`a .${type} file is drawn by --method ${only} only`);
  const start = flags.start === undefined ? undefined : await readStart(flags.start, report);
  return {
    method: flags.method ?? only,
    size,
    view,
    points,
    seed,
    depth,
    start,
    colour,
    palette,
    background,
    gamma,
    antialias,
    camera,
    orbit,
  };
}

async function readStart(start: string, report: Reporter): Promise<RenderOptions['start']> {
  const shape = START_SHAPES.find((name) => name === start.toLowerCase().replace(/^(circle|disk)$/, 'disc'));
  if (shape) return shape;
  if (start === '-' || /[./\\]/.test(start) || existsSync(start))
    return readImage(start, { note: report.note });
  throw new UsageError(`--start takes ${START_SHAPES.join(', ')} or an image file, not ${start}`);
}

/** Settles the method for one subject, and tells of the flags that it has no use for. */
export function settleMethod(
  subject: Subject,
  options: RenderOptions,
  note: (text: string) => void,
): RenderOptions {
  const isSystem = typeof subject === 'object' && 'maps' in subject;
  const iterated = isSystem && (options.depth !== undefined || options.start !== undefined);
  const method =
    options.method ?? (typeof subject === 'string' ? 'escape' : iterated ? 'hutchinson' : 'chaos');
  const used = {
    points: method === 'chaos',
    depth: method !== 'chaos' || !isSystem,
    start: method === 'hutchinson',
    gamma: method !== 'hutchinson',
    orbit: isSystem,
  };
  for (const flag of ['points', 'depth', 'start', 'gamma', 'orbit'] as const) {
    if (options[flag] !== undefined && !used[flag])
      note(`--${flag} has no effect with the ${method} method here`);
  }
  if (options.start !== undefined && options.depth === undefined && used.start) {
    note('every start ends at the same picture; add --depth to see this one');
  }
  return { ...options, method };
}

/** The smallest layout that holds the picture: a mask is grey, and an opaque picture has no alpha. */
function compact(image: Raster, { colour, background }: RenderOptions): Raster {
  if (background === undefined) return pickChannels(image, colour === 'mask' ? [0] : [0, 1, 2]);
  return image.data.some((value, i) => i % 4 === 3 && value < 255) ? image : pickChannels(image, [0, 1, 2]);
}

const FRAME_MS = 350;

export async function drawImage(
  subject: Subject,
  options: RenderOptions & Work,
  files: { output: string; animate?: string },
  report: Reporter,
): Promise<Drawn> {
  const started = performance.now();
  const steps: Rendering[] = files.animate
    ? await renderSteps(subject, options)
    : [await render(subject, options)];
  const renderMs = performance.now() - started;
  const { image, ...facts } = steps[steps.length - 1];
  await writeImage(files.output, compact(image, options), report.note);
  if (files.animate)
    await writeGif(
      files.animate,
      steps.map((step) => step.image),
      { frameMs: FRAME_MS },
    );
  return { width: image.width, height: image.height, ...facts, renderMs };
}

/** Writes shapes, points, or the system itself. */
export async function drawText(
  system: System,
  options: RenderOptions,
  output: string,
  type: OutputType,
): Promise<Drawn> {
  const started = performance.now();
  const drawn: Omit<Drawn, 'renderMs'> = { width: null, height: null, view: null, points: 0 };
  function* lines(): Generator<string> {
    for (const batch of chaosPoints(system, options)) {
      drawn.points += batch.length;
      yield batch.map((point) => `${point.join('\t')}\n`).join('');
    }
  }
  if (type === 'svg') {
    const { svg, ...facts } = renderSvg(system, options);
    Object.assign(drawn, facts);
    await writeOutput(output, svg);
  } else if (type === 'dat') {
    drawn.view = options.view ?? frame(system, options);
    await writeOutput(output, lines());
  } else {
    await writeOutput(output, type === 'ifs' ? writeIfs(system) : writeJson(system));
  }
  return { ...drawn, renderMs: performance.now() - started };
}
