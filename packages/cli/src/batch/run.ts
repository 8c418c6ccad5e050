import { mapConcurrently } from '@fic/ifs-core/internal';
import { blaming, type Destination } from '@fic/node/files';
import { Scheduler, type Turn } from '@fic/node/internal';
import { inputName } from '../io/input.js';
import { canShowProgress } from '../terminal/progress.js';
import type { Reporter } from '../terminal/report.js';
import type { Conversion } from './plan.js';
import { type Outcome, summarise } from './summary.js';

/** One file of a batch, when its turn has come. */
export interface Task {
  input: string;
  output: string;
  destination: Destination;
  turn: Turn;
  onProgress(done: number): void;
}

interface Batch {
  /** What is done to a file, as the summary says it. */
  verb: 'encoded' | 'decoded';
  threads: number;
  report: Reporter;
  convert(task: Task): Promise<Outcome>;
}

/** Converts every file, several at a time. One that fails is reported, and the rest go on. */
export async function runBatch(
  conversions: Conversion[],
  { verb, threads, report, convert }: Batch,
): Promise<void> {
  const total = conversions.length;
  // One tile can take seconds to encode, and the bar can be drawn only while this thread is free.
  const scheduler = new Scheduler({ threads, offThread: verb === 'encoded' && canShowProgress() });
  let progress = 0;

  async function attempt(
    { input, output, prepare }: Conversion,
    onProgress: Task['onProgress'],
  ): Promise<Outcome> {
    try {
      const destination = await prepare();
      if (!destination) {
        report.result({ input, output, skipped: true }, total > 1 ? [] : `${output} exists, and is kept`);
        return 'skipped';
      }
      onProgress(0);
      return await scheduler.inTurn((turn) =>
        blaming(inputName(input), () => convert({ input, output, destination, turn, onProgress })),
      );
    } catch (error) {
      report.failure(input, error);
      return 'failed';
    } finally {
      onProgress(1);
    }
  }

  const outcomes = await report
    .progress('', (showProgress) => {
      const withProgress = (conversion: Conversion): Promise<Outcome> => {
        let share = 0;
        return attempt(conversion, (done) => {
          progress += done - share;
          share = done;
          showProgress(progress / total, inputName(conversion.input));
        });
      };
      return mapConcurrently(conversions, withProgress, { threads: scheduler.threads });
    })
    .finally(() => scheduler.close());

  if (total > 1) report.say(summarise(outcomes, verb));
}
