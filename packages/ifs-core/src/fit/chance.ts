import { range } from '../numbers.js';
import type { Random } from '../random.js';

export const pick = <Item>(random: Random, items: readonly Item[]): Item => items[random.below(items.length)];

/** The items, less some at random. */
export const without = <Item>(random: Random, items: readonly Item[], count: number): Item[] =>
  range(count).reduce((rest) => rest.toSpliced(random.below(rest.length), 1), [...items]);

/** As likely to lie between 1 and 2 as between 10 and 20. */
export const logUniform = (random: Random, least: number, most: number): number =>
  least * (most / least) ** random.between(0, 1);
