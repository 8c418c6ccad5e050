import { loadLibrary, type Outcome, type Task } from './libraries.js';
import { warmUp } from './warm-up.js';

export async function perform({ library, job, warm }: Task): Promise<Outcome> {
  const { runJob } = (await loadLibrary(library)) as { runJob(job: unknown): unknown };
  if (warm) await warmUp();
  try {
    return { result: job === undefined ? undefined : await runJob(job) };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { error: { ...error, name: error.name, message: error.message } };
  }
}
