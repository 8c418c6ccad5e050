import { loadLibrary, type Outcome, type Task } from './libraries.js';
import { buffersOf } from './transfer.js';
import { warmUp } from './warm-up.js';

/** Marks the outcome's buffers for piscina to transfer without a copy. */
async function moved(outcome: Outcome): Promise<Outcome> {
  const buffers = buffersOf(outcome);
  if (buffers.length === 0) return outcome;
  const { move, transferableSymbol, valueSymbol } = await import('piscina');
  const transferable: unknown = { [transferableSymbol]: buffers, [valueSymbol]: outcome };
  // The pool receives the value alone. piscina's types lose the identity of its symbols.
  return move(transferable as Parameters<typeof move>[0]) as unknown as Outcome;
}

export default async function perform({ library, job, warm }: Task): Promise<Outcome> {
  const { runJob } = (await loadLibrary(library)) as { runJob(job: unknown): unknown };
  if (warm) await warmUp();
  try {
    return moved({ result: job === undefined ? undefined : await runJob(job) });
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { error: { ...error, name: error.name, message: error.message } };
  }
}
