// "Predicted colours"
import { hash, type Model, table } from './model.js';

interface HashedPredictor {
  key: number;
  colour: number;
  previous: number;
  confidence: number;
}

export class PredictedColours {
  private readonly entryAt: (index: number) => HashedPredictor;
  private predictors: HashedPredictor[] = [];

  constructor(
    private readonly model: Model,
    pixels: number,
  ) {
    this.entryAt = table(2 ** 16, pixels, () => ({ key: 0, colour: 0, previous: 0, confidence: 0 }));
  }

  /** The pixel, if a predicted colour matches. Those that do not join `excluded`. */
  read(N: number[], excluded: number[]): number | undefined {
    const K = (n: number) => N.slice(0, n).reduce((key, colour) => hash(key, colour), 1);
    this.predictors = [K(20), K(10), K(4), K(1), hash(hash(2, N[1]), 0)].map((key) => {
      const entry = this.entryAt(key);
      return entry.key === key ? entry : Object.assign(entry, { key, confidence: 0 });
    });
    const predicted = this.predictors.flatMap(({ confidence, colour, previous }) =>
      confidence ? [colour, previous] : [],
    );
    for (const g of [...predicted, N[0], N[1]]) {
      if (excluded.includes(g)) continue;
      if (this.matches(g, N, excluded.length)) return g;
      excluded.push(g);
    }
    return undefined;
  }

  private matches(g: number, N: number[], r: number): number {
    const vote = this.predictors.map((m) =>
      m.confidence === 0 ? 0 : m.colour === g ? 1 : m.previous === g ? 2 : 3,
    );
    const s = this.predictors.map(({ confidence }, m) => 4 * confidence + vote[m]);
    const votes = vote.reduce<number>((sum, v, m) => sum + v * 4 ** (4 - m), 0);
    const alike = N.slice(0, 12).reduce((sum, colour, i) => sum + Number(colour === g) * 2 ** (11 - i), 0);
    const same = (a: number, b: number) => Number(N[a] === N[b]);
    const edges = same(0, 2) + 2 * same(1, 2) + 4 * same(1, 3) + 8 * same(0, 4) + 16 * same(1, 5);
    const rank = Math.min(r, 3);
    const h = hash(0, g);
    return this.model.bit(13, Number(r > 0), [
      4 * votes + rank,
      64 * s[0] + s[1],
      64 * s[2] + s[3],
      4 * (32 * (alike >> 8) + edges) + rank,
      alike,
      h + rank,
      hash(h, N[0]),
      hash(h, N[1]),
    ]);
  }

  update(pixel: number): void {
    for (const predictor of this.predictors) {
      if (predictor.confidence === 0) Object.assign(predictor, { previous: pixel, confidence: 1 });
      else if (predictor.colour !== pixel)
        Object.assign(predictor, { previous: predictor.colour, confidence: 9 });
      else if (predictor.confidence !== 7 && predictor.confidence !== 15) predictor.confidence++;
      predictor.colour = pixel;
    }
  }
}
