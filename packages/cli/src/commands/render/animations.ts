// Animations whose frames are drawn one by one: loops and morphs.
import type { AnyRaster } from '@fic/ifs-core/internal';
import type { Animation } from '../../images/drawn.js';
import type { Reporter } from '../../terminal/report.js';

const DEFAULT_FRAMES = 60;
const FRAME_MS = 50;
/** A morph rests on its last frame before it starts again. */
const REST_MS = 1000;

/** A picture changes most just as it leaves an end of a morph, so the pace is slower there. */
const smoothstep = (t: number): number => t * t * (3 - 2 * t);

/** A loop stops one frame short of its start, and a morph reaches its end. */
export const timesOf = (kind: 'loop' | 'morph', frames = DEFAULT_FRAMES): number[] =>
  Array.from({ length: frames }, (_, i) => (kind === 'loop' ? i / frames : smoothstep(i / (frames - 1))));

/** Draws and writes each frame. Resolves with the one to keep as a still: a loop's first, or a morph's last. */
export async function animate<Frame extends { image: AnyRaster; points: number }>(
  animation: Animation,
  times: number[],
  draw: (time: number, onProgress: (done: number) => void) => Promise<Frame>,
  report: Reporter,
): Promise<Frame & { frames: number; renderMs: number }> {
  const loops = times[times.length - 1] < 1;
  const kept: Frame[] = [];
  let [points, renderMs] = [0, 0];
  await report.progress(animation.path, async (onProgress) => {
    for (const [i, time] of times.entries()) {
      const started = performance.now();
      const frame = await draw(time, (done) => onProgress((i + done) / times.length));
      renderMs += performance.now() - started;
      points += frame.points;
      if (i === 0 || !loops) kept[0] = frame;
      await animation.add(frame.image);
    }
  });
  await animation.finish({ frameMs: FRAME_MS, lastFrameMs: loops ? FRAME_MS : REST_MS });
  return { ...kept[0], points, frames: times.length, renderMs };
}
