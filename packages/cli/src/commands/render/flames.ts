// Drawing a flame, and writing a system as one. The action loads this only when it has to.

import type { RenderOptions, System } from '@fic/ifs-core';
import { type Flame, renderFlame, writeFlame } from '@fic/ifs-core/flame';
import { withPool } from '@fic/node/internal';
import { UsageError } from '../../errors.js';
import { checkImageSize } from '../../images/limits.js';
import { writeImage } from '../../images/write.js';
import { writeOutput } from '../../io/output.js';
import type { Reporter } from '../../terminal/report.js';
import { compact, type Drawn } from './drawing.js';
import type { RenderFlags } from './flags.js';
import { type OutputType, TEXT_TYPES } from './options.js';
import { unusedByFlame } from './unused.js';

/** Each thread has a histogram of its own to fill, send and add. Fewer points than this would not repay that. */
const POINTS_A_THREAD = 1e7;

export async function drawFlame(
  flame: Flame,
  flags: RenderFlags,
  { label, output, type }: { label: string; output: string; type: OutputType },
  report: Reporter,
): Promise<Drawn> {
  if (TEXT_TYPES.some((name) => name === type))
    throw new UsageError(`a flame can be written only as an image, not as .${type}`);
  if (flags.animate) throw new UsageError('--animate needs affine maps, and this is a flame');
  for (const [flag, when] of unusedByFlame(flags)) report.ignored(flag, when, label);
  const { size = flame, points, seed, background, gamma, antialias } = flags;
  checkImageSize(output, size);
  const jobs = Math.floor((points ?? flame.quality * size.width * size.height) / POINTS_A_THREAD);
  const { image, notes, ...facts } = await withPool('flame', flags.threads, async (pool) => {
    const options = { size, points, seed, background, gamma, antialias, ...(await pool.start({ jobs })) };
    const started = performance.now();
    const drawn = await report.progress(flame.name, (onProgress) =>
      renderFlame(flame, { ...options, onProgress }),
    );
    return { ...drawn, renderMs: performance.now() - started };
  });
  for (const note of notes) report.note(`${label}: ${note}`);
  await writeImage(output, compact(image, { background }), report.note);
  return { width: image.width, height: image.height, view: null, ...facts };
}

export async function saveAsFlame(system: System, options: RenderOptions, output: string): Promise<Drawn> {
  const started = performance.now();
  const { size, view, points, palette, background } = options;
  await writeOutput(output, writeFlame(system, { size, view, points, palette, background }));
  return { width: null, height: null, view: null, points: 0, renderMs: performance.now() - started };
}
