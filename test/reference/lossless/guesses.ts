// "Guesses"
import { hash, type Model, table } from './model.js';

interface Memory {
  key: number;
  colour: number;
  former: number;
  streak: number;
}

export class Guesses {
  private readonly entryAt: (index: number) => Memory;
  private memories: Memory[] = [];

  constructor(
    private readonly model: Model,
    pixels: number,
  ) {
    this.entryAt = table(2 ** 16, pixels, () => ({ key: 0, colour: 0, former: 0, streak: 0 }));
  }

  /** The pixel, if a guess is right. Those that are not join `refused`. */
  read(N: number[], refused: number[]): number | undefined {
    const K = (n: number) => N.slice(0, n).reduce((key, colour) => hash(key, colour), 1);
    this.memories = [K(20), K(10), K(4), K(1), hash(hash(2, N[1]), 0)].map((key) => {
      const entry = this.entryAt(key);
      return entry.key === key ? entry : Object.assign(entry, { key, streak: 0 });
    });
    const remembered = this.memories.flatMap(({ streak, colour, former }) =>
      streak ? [colour, former] : [],
    );
    for (const g of [...remembered, N[0], N[1]]) {
      if (refused.includes(g)) continue;
      if (this.offer(g, N, refused.length)) return g;
      refused.push(g);
    }
    return undefined;
  }

  private offer(g: number, N: number[], r: number): number {
    const vote = this.memories.map((m) => (m.streak === 0 ? 0 : m.colour === g ? 1 : m.former === g ? 2 : 3));
    const state = this.memories.map(({ streak }, m) => 4 * streak + vote[m]);
    const votes = vote.reduce<number>((sum, v, m) => sum + v * 4 ** (4 - m), 0);
    const alike = N.slice(0, 12).reduce((sum, colour, i) => sum + Number(colour === g) * 2 ** (11 - i), 0);
    const same = (a: number, b: number) => Number(N[a] === N[b]);
    const edges = same(0, 2) + 2 * same(1, 2) + 4 * same(1, 3) + 8 * same(0, 4) + 16 * same(1, 5);
    const rank = Math.min(r, 3);
    const name = hash(0, g);
    return this.model.decide(13, Number(r > 0), [
      4 * votes + rank,
      64 * state[0] + state[1],
      64 * state[2] + state[3],
      4 * (32 * (alike >> 8) + edges) + rank,
      alike,
      name + rank,
      hash(name, N[0]),
      hash(name, N[1]),
    ]);
  }

  remember(pixel: number): void {
    for (const memory of this.memories) {
      if (memory.streak === 0) Object.assign(memory, { former: pixel, streak: 1 });
      else if (memory.colour !== pixel) Object.assign(memory, { former: memory.colour, streak: 9 });
      else if (memory.streak !== 7 && memory.streak !== 15) memory.streak++;
      memory.colour = pixel;
    }
  }
}
