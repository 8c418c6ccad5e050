import { mapConcurrently } from '@fic/ifs-core/internal';
import { blaming } from '../errors.js';
import { inputName } from '../io/input.js';
import { canShowProgress } from '../terminal/progress.js';
import type { Reporter } from '../terminal/report.js';
import { plural } from '../terminal/text.js';
import { type Work, withPool } from '../threads/pool.js';
import { PixelBudget } from './budget.js';
import type { Conversion } from './plan.js';

/** Sixteen tiles a thread keep every thread busy while the next picture is read. */
const PIXELS_PER_THREAD = 2 ** 22;

/** What a batch lends to the conversion of one file. */
export interface Turn {
  input: string;
  output: string;
  /** Waits until there is room in memory for a picture of this size. */
  reserve(size: { width: number; height: number }): Promise<void>;
  /** Starts threads for this many jobs at once. All files of a batch share them. */
  threadsFor(jobs: number): Promise<Work<'codec'>>;
  onProgress(done: number): void;
}

interface Batch {
  /** What is done to a file, as the summary says it. */
  verb: 'encoded' | 'decoded';
  threads: number;
  report: Reporter;
  convert(turn: Turn): Promise<void>;
}

/** Converts every file, several at a time. One that fails is reported, and the rest go on. */
export async function runBatch(
  conversions: Conversion[],
  { verb, threads, report, convert }: Batch,
): Promise<void> {
  const total = conversions.length;
  const budget = new PixelBudget(threads * PIXELS_PER_THREAD);
  const tally = { [verb]: 0, skipped: 0, failed: 0 };
  const half = verb === 'encoded' ? 'encoder' : 'decoder';
  // One tile can take seconds to encode, and the bar can be drawn only while this thread is free.
  const offThread = half === 'encoder' && canShowProgress();
  let progress = 0;

  await withPool('codec', threads, (pool) =>
    report.progress('', (showProgress) => {
      const threadsFor = (jobs: number) => pool.start({ jobs: total > 1 ? threads : jobs, half, offThread });
      const takeTurn = async ({ input, output, prepare }: Conversion): Promise<void> => {
        let share = 0;
        let release = (): void => {};
        const onProgress = (done: number): void => {
          progress += done - share;
          share = done;
          showProgress(progress / total, inputName(input));
        };
        const reserve: Turn['reserve'] = async ({ width, height }) => {
          release = await budget.reserve(width * height);
        };
        try {
          const wanted = await prepare();
          onProgress(0);
          if (wanted)
            await blaming(inputName(input), () =>
              convert({ input, output, reserve, threadsFor, onProgress }),
            );
          else
            report.result({ input, output, skipped: true }, total > 1 ? [] : `${output} exists, and is kept`);
          tally[wanted ? verb : 'skipped']++;
        } catch (error) {
          report.failure(input, error);
          tally.failed++;
        }
        release();
        onProgress(1);
      };
      return mapConcurrently(conversions, takeTurn, { threads });
    }),
  );

  const outcomes = Object.entries(tally).filter(([outcome, files]) => files > 0 || outcome === verb);
  const summary = outcomes.map(([outcome, files]) => `${files} ${outcome}`).join(', ');
  if (total > 1) report.note(`${plural(total, 'file')}: ${summary}`);
}
