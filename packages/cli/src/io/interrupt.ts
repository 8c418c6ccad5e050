/**
 * While `work` runs, the first Ctrl-C aborts its signal and leaves the process alive; a second ends it.
 * This thread must stay free to hear it, so start the pool with `offThread`.
 */
export async function catchingInterrupt<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  process.once('SIGINT', abort);
  try {
    return await work(controller.signal);
  } finally {
    process.off('SIGINT', abort);
  }
}
