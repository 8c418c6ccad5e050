import { mapConcurrently } from '@fic/ifs-core/internal';
import { blaming } from '../errors.js';
import { inputName } from '../io/input.js';
import { canShowProgress } from '../terminal/progress.js';
import type { Reporter } from '../terminal/report.js';
import { type Work, withPool } from '../threads/pool.js';
import { PixelBudget } from './budget.js';
import type { Conversion } from './plan.js';
import { type Outcome, summarise } from './summary.js';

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
  convert(turn: Turn): Promise<Outcome>;
}

/** Converts every file, several at a time. One that fails is reported, and the rest go on. */
export async function runBatch(
  conversions: Conversion[],
  { verb, threads, report, convert }: Batch,
): Promise<void> {
  const total = conversions.length;
  const budget = new PixelBudget(threads * PIXELS_PER_THREAD);
  const outcomes: Outcome[] = [];
  const warm = verb === 'encoded';
  // One tile can take seconds to encode, and the bar can be drawn only while this thread is free.
  const offThread = verb === 'encoded' && canShowProgress();
  let progress = 0;

  await withPool('codec', threads, (pool) =>
    report.progress('', (showProgress) => {
      const threadsFor = (jobs: number) => pool.start({ jobs: total > 1 ? threads : jobs, warm, offThread });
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
          if (await prepare()) {
            onProgress(0);
            const turn = { input, output, reserve, threadsFor, onProgress };
            outcomes.push(await blaming(inputName(input), () => convert(turn)));
          } else {
            report.result({ input, output, skipped: true }, total > 1 ? [] : `${output} exists, and is kept`);
            outcomes.push('skipped');
          }
        } catch (error) {
          report.failure(input, error);
          outcomes.push('failed');
        }
        release();
        onProgress(1);
      };
      return mapConcurrently(conversions, takeTurn, { threads });
    }),
  );

  if (total > 1) report.note(summarise(outcomes, verb));
}
