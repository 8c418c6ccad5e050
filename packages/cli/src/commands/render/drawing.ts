import {
  chaosPoints,
  embedSystems,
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
import { isSystem } from '@fic/ifs-core/internal';
import { pickChannels, toPng } from '@fic/images';
import { writeGif, writeImage } from '../../images/write.js';
import { writeOutput } from '../../io/output.js';
import type { Reporter } from '../../terminal/report.js';
import { type OutputType, withLook } from './options.js';

/** What was written. Text that is not a picture has no size. */
export interface Drawn {
  width: number | null;
  height: number | null;
  view: View | null;
  points: number;
  depth?: number;
  renderMs: number;
}

/** The smallest layout that holds the picture: a mask is grey, and an opaque picture has no alpha. */
export function compact(image: Raster, { colour, background, orbit }: RenderOptions): Raster {
  if (background === undefined) return pickChannels(image, colour === 'mask' && !orbit ? [0] : [0, 1, 2]);
  return image.data.some((value, i) => i % 4 === 3 && value < 255) ? image : pickChannels(image, [0, 1, 2]);
}

const FRAME_MS = 350;

export async function drawImage(
  subject: Subject,
  options: RenderOptions & Work,
  files: { output: string; type: OutputType; animate?: string },
  report: Reporter,
): Promise<Drawn> {
  const started = performance.now();
  const steps: Rendering[] = files.animate
    ? await renderSteps(subject, options)
    : [await render(subject, options)];
  const renderMs = performance.now() - started;
  const { image, ...facts } = steps[steps.length - 1];
  const picture = compact(image, options);
  if (files.type === 'png' && typeof subject === 'object') {
    const systems = (isSystem(subject) ? [subject] : subject.systems).map((system) =>
      withLook(system, options),
    );
    await writeOutput(files.output, embedSystems(Buffer.concat(await toPng(picture)), systems));
  } else await writeImage(files.output, picture, report.note);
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
