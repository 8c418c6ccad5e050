/** Keeps a batch's memory bounded: a picture waits while those before it already fill the budget. */
export class PixelBudget {
  private inUse = 0;
  private waiting: (() => void)[] = [];

  constructor(private readonly pixels: number) {}

  /** Resolves with the function that gives the pixels back. One picture is let in whatever its size. */
  async reserve(pixels: number): Promise<() => void> {
    while (this.inUse >= this.pixels) await new Promise<void>((wake) => this.waiting.push(wake));
    this.inUse += pixels;
    return () => {
      this.inUse -= pixels;
      for (const wake of this.waiting.splice(0)) wake();
    };
  }
}
