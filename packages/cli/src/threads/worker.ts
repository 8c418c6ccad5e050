import { loadLibrary, type Outcome, type Task } from './libraries.js';

export default async function perform({ library, job }: Task): Promise<Outcome> {
  const { runJob } = (await loadLibrary(library)) as { runJob(job: unknown): unknown };
  try {
    return { result: job === undefined ? undefined : await runJob(job) };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { error: { ...error, name: error.name, message: error.message } };
  }
}
