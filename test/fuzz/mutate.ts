import { createHash } from 'node:crypto';

/** Whole numbers below a bound, in a sequence that depends only on `key`. */
export function randomSource(key) {
  let state = createHash('sha256').update(key).digest().readUInt32LE() || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

const pick = (random, items) => items[random(items.length)];
const splice = (bytes, at, removed, inserted = []) =>
  Buffer.concat([bytes.subarray(0, at), Buffer.from(inserted), bytes.subarray(at + removed)]);

/** The edges of integer fields. */
const EXTREMES = [
  [0],
  [1],
  [127],
  [128],
  [255],
  [255, 255],
  [0, 0, 0, 0],
  [255, 255, 255, 127],
  [0, 0, 0, 128],
  [255, 255, 255, 255],
];

const MUTATIONS = [
  ({ bytes, at, random }) => splice(bytes, at, 1, [bytes[at] ^ (1 << random(8))]),
  ({ bytes, at, random }) => splice(bytes, at, 1, [random(256)]),
  ({ bytes, at, random }) => splice(bytes, at, 1, [bytes[at] + random(9) - 4]),
  ({ bytes, at, random }) => {
    const extreme = pick(random, EXTREMES);
    return splice(bytes, at, extreme.length, extreme);
  },
  ({ bytes, at, random }) => splice(bytes, at, 1 + random(8)),
  ({ bytes, at, random }) => splice(bytes, at, 0, bytes.subarray(random(bytes.length)).subarray(0, 32)),
  ({ bytes, at, random, tokens }) => splice(bytes, at, random(3), pick(random, tokens) ?? [random(256)]),
  ({ bytes, at, random, other }) => splice(bytes, at, bytes.length, other.subarray(random(other.length))),
  ({ bytes, at }) => bytes.subarray(0, at),
];

const HEADER_BYTES = 64;

/** One of the samples after one to four changes. Half of them fall in the header, where most decisions are. */
export function mutate(samples, tokens, random) {
  let bytes = Buffer.from(pick(random, samples));
  for (let changes = 1 + random(4); changes > 0; changes--) {
    const at = random(random(2) ? bytes.length : Math.min(bytes.length, HEADER_BYTES));
    bytes = pick(random, MUTATIONS)({ bytes, at, random, tokens, other: Buffer.from(pick(random, samples)) });
  }
  return bytes;
}
