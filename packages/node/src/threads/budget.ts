/** A counting semaphore. Those who ask are let in in order, and one alone is let in whatever it asks for. */
export class Budget {
  private inUse = 0;
  private readonly waiting: { amount: number; admit: () => void }[] = [];

  /** Nobody is let in once `enough` is in use, or who would take the total over `most`. */
  constructor(
    private readonly enough: number,
    private readonly most = enough,
  ) {}

  /** Resolves with the function that gives the amount back. */
  async reserve(amount: number): Promise<() => void> {
    await new Promise<void>((admit) => {
      this.waiting.push({ amount, admit });
      this.admitNext();
    });
    return () => {
      this.inUse -= amount;
      this.admitNext();
    };
  }

  private admitNext(): void {
    for (let [next] = this.waiting; next; [next] = this.waiting) {
      if (this.inUse > 0 && (this.inUse >= this.enough || this.inUse + next.amount > this.most)) return;
      this.inUse += next.amount;
      this.waiting.shift()?.admit();
    }
  }
}
