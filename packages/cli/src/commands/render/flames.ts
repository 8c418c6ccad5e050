// Drawing flames, and writing them. The action loads this only when it has to.
import type { System } from '@fic/ifs-core';
import {
  adjustFlame,
  type Flame,
  type FlameOptions,
  loopFlame,
  morphFlames,
  renderFlame,
  writeFlame,
} from '@fic/ifs-core/flame';
import { type Bits, textChunk } from '@fic/ifs-core/internal';
import { withPool } from '@fic/node/internal';
import { UsageError } from '../../errors.js';
import { writeStill } from '../../images/drawn.js';
import { checkImageSize } from '../../images/limits.js';
import { outputName, writeOutput } from '../../io/output.js';
import { animate, timesOf } from './animations.js';
import { isFlameType, isTextType } from './options.js';
import { type Drawn, NO_PICTURE, stillOf, type Target } from './target.js';
import { unusedByFlame } from './unused.js';

/** Each thread has a histogram of its own to fill, send and add. Fewer points than this would not repay that. */
const POINTS_A_THREAD = 1e7;

/** Draws a flame and perhaps its loop, or the morph from the first of two flames to the second. */
export async function drawFlames(flames: Flame[], target: Target): Promise<Drawn> {
  const { label, output, type, flags, report } = target;
  if (isTextType(type) && !isFlameType(type))
    throw new UsageError(`a flame can be written only as an image or as a .flame, not as .${type}`);
  for (const [flag, when] of unusedByFlame(flags, type)) report.ignored(flag, when, label);
  if (isFlameType(type) && output !== undefined) return saveAsFlame(flames[0], output, target);

  const { size, view, points, background, gamma, antialias, seed, bits } = flags;
  const [from, to] = flames.map((flame) =>
    adjustFlame(flame, { size, view, points, background, gamma, antialias }),
  );
  const still = stillOf(target);
  if (still) checkImageSize(still.output, from);
  const jobs = Math.floor((from.quality * from.width * from.height) / POINTS_A_THREAD);
  const { image, notes, ...facts } = await withPool('flame', flags.threads, async (pool) =>
    draw(from, to, { seed, bits, background, ...(await pool.start({ jobs })) }, target),
  );
  for (const note of notes) report.note(`${label}: ${note}`);
  const shown = to ? morphFlames(from, to, 1) : from;
  if (still) await writeStill(still, image, { chunk: textChunk(writeFlame(shown)), dpi: flags.dpi }, report);
  return { width: image.width, height: image.height, view: view ?? null, ...facts };
}

async function draw(from: Flame, to: Flame | undefined, options: FlameOptions<Bits>, target: Target) {
  const { label, animation, flags, report } = target;
  if (!animation) {
    const started = performance.now();
    const drawn = await report.progress(from.name, (onProgress) =>
      renderFlame(from, { ...options, onProgress }),
    );
    return { ...drawn, renderMs: performance.now() - started };
  }
  const times = timesOf(to ? 'morph' : 'loop', flags.frames);
  await animation.prepare(from, times.length);
  const parts = [...from.transforms, ...(from.final ? [from.final] : [])];
  if (!to && !parts.some(({ animate, motions }) => animate || motions.length > 0))
    report.note(`${label}: nothing moves in its loop, as every xform has an animate of 0`);
  const flameAt = (time: number): Flame => (to ? morphFlames(from, to, time) : loopFlame(from, time));
  return animate(
    animation,
    times,
    (time, onProgress) => renderFlame(flameAt(time), { ...options, onProgress }),
    report,
  );
}

export async function saveAsFlame(
  subject: Flame | System,
  output: string,
  { flags, report }: Target,
): Promise<Drawn> {
  const started = performance.now();
  const { size, view, points, palette, background, gamma, antialias } = flags;
  const onNote = (note: string): void => report.note(`${outputName(output)}: ${note}`);
  await writeOutput(
    output,
    writeFlame(subject, { size, view, points, palette, background, gamma, antialias, onNote }),
  );
  return { ...NO_PICTURE, renderMs: performance.now() - started };
}
