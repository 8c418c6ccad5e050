/** A counting semaphore. Requests are granted in order, and one of any size is granted while nothing is in use. */
export class Budget {
  private inUse = 0;
  private readonly waiting = new Set<{ amount: number; admit(): void }>();

  /** A request waits while `enough` is in use, or if it would take the total over `most`. */
  constructor(
    private readonly enough: number,
    private readonly most = enough,
  ) {}

  /** Resolves with the function that gives the amount back. An abort ends the wait. */
  async reserve(amount: number, signal?: AbortSignal): Promise<() => void> {
    signal?.throwIfAborted();
    await new Promise<void>((resolve, reject) => {
      const request = {
        amount,
        admit() {
          signal?.removeEventListener('abort', leave);
          resolve();
        },
      };
      const leave = (): void => {
        this.waiting.delete(request);
        reject(signal?.reason);
        this.admitNext();
      };
      signal?.addEventListener('abort', leave, { once: true });
      this.waiting.add(request);
      this.admitNext();
    });
    return () => {
      this.inUse -= amount;
      this.admitNext();
    };
  }

  private admitNext(): void {
    for (const next of this.waiting) {
      if (this.inUse > 0 && (this.inUse >= this.enough || this.inUse + next.amount > this.most)) return;
      this.inUse += next.amount;
      this.waiting.delete(next);
      next.admit();
    }
  }
}
