// The twin of encoder/copies.ts. It asks each node for its copy, where the kernel grows each match.
import { samplesOf } from '../../../../../test/reference/attractor.js';
import type { Copy } from '../../../../../test/reference/blocks.js';
import type { Block, Grid } from '../../../../../test/reference/grid.js';

const [MAX_CANDIDATES, MIN_REPEATS] = [24, 12];

export function findCopies(original: Grid, Q: number) {
  const whole = { x: 0, y: 0, width: original.width, height: original.height };
  const chains = new Map<bigint, Block[]>();
  for (const window of windowsOf(whole, 1, 1).filter((window) => varies(original, window, Q))) {
    const hash = hashOf(original, window);
    chains.set(hash, [...(chains.get(hash) ?? []), window].slice(0, MAX_CANDIDATES));
  }
  const offers = (window: Block): Copy[] =>
    varies(original, window, Q)
      ? (chains.get(hashOf(original, window)) ?? []).map(({ x, y }) => ({
          kind: 'copy',
          dx: x - window.x,
          dy: y - window.y,
        }))
      : [];
  const repeated = windowsOf(whole, 4, 8).filter((window) =>
    offers(window)
      .slice(0, 1)
      .some((copy) => repeats(original, window, copy)),
  );
  const copyOf = (node: Block) =>
    windowsOf({ ...node, width: 2 ** node.a, height: 2 ** node.b }, 4, 8)
      .flatMap(offers)
      .find((copy) => repeats(original, node, copy));
  return { worthwhile: looksDrawn(original) && repeated.length >= MIN_REPEATS, copyOf };
}

/** The windows of 4×8 in an area, so many samples apart. */
function windowsOf(
  area: Record<'x' | 'y' | 'width' | 'height', number>,
  across: number,
  down: number,
): Block[] {
  const windows: Block[] = [];
  for (let y = area.y; y + 8 <= area.y + area.height; y += down) {
    for (let x = area.x; x + 4 <= area.x + area.width; x += across) windows.push({ x, y, a: 2, b: 3 });
  }
  return windows;
}

/** Whether any column of a window spans more than half the quantiser. */
const varies = (original: Grid, { x, y }: Block, Q: number) =>
  [0, 1, 2, 3].some((i) => {
    const column = samplesOf(original, { x: x + i, y, a: 0, b: 3 });
    return Math.max(...column) - Math.min(...column) > Q / 2;
  });

function hashOf(original: Grid, window: Block): bigint {
  let hash = 0n;
  for (const row of new BigUint64Array(Int16Array.from(samplesOf(original, window)).buffer))
    hash = BigInt.asUintN(64, (((hash << 23n) | (hash >> 41n)) + row) * 0x1e3779b97f4a7dn);
  return hash >> 48n;
}

/** More than two samples in five equal the next. */
function looksDrawn(original: Grid): boolean {
  let equal = 0;
  for (let y = 0; y < original.height; y++) {
    for (let x = 0; x < original.width; x++) equal += Number(original.at(x, y) === original.at(x + 1, y));
  }
  return 5 * equal > 2 * original.width * original.height;
}

function repeats(original: Grid, block: Block, { dx, dy }: Copy): boolean {
  const domain = { ...block, x: block.x + dx, y: block.y + dy };
  const inside = ({ x, y, a, b }: Block) =>
    x >= 0 && y >= 0 && x + 2 ** a <= original.width && y + 2 ** b <= original.height;
  if (!inside(block) || !inside(domain) || !isEarlier(domain, block)) return false;
  const samples = samplesOf(original, block);
  return samplesOf(original, domain).every((sample, i) => sample === samples[i]);
}

/** Whether all of `domain` is coded before `block`, whatever the partition. */
function isEarlier(domain: Block, block: Block): boolean {
  const [right, bottom] = [domain.x + 2 ** domain.a - 1, domain.y + 2 ** domain.b - 1];
  const rootOf = (x: number, y: number) => 8 * (y >> 6) + (x >> 6);
  if (rootOf(right, bottom) < rootOf(block.x, block.y)) return true;
  return domain.x <= block.x && domain.y <= block.y && (right < block.x || bottom < block.y);
}
