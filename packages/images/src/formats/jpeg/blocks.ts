// Steps over the Huffman codes of one 8×8 block, in each of JPEG's kinds of scan. No coefficient is worked out.
import type { Bits } from '../../containers/bytes.js';

/** For each 16 bits that can come next: the length of the code that they start, times 256, plus its symbol. */
export type Table = Uint16Array;

/** The coefficients that a scan holds, in zigzag order. */
export interface Band {
  first: number;
  last: number;
}

/** What a scan remembers from block to block. */
export interface ScanState {
  bits: Bits;
  /** The end-of-band run: how many more blocks have no new coefficient in the band. */
  eobRun: number;
}

export class BadCode extends Error {}

/** With a size of 0, this run is the symbol ZRL, for sixteen zeros. */
const ZRL_RUN = 15;

/** `counts` has the number of codes of each length from 1 to 16. */
export function toTable(counts: Uint8Array, symbols: Uint8Array): Table {
  const table = new Uint16Array(0x10000);
  let [at, index] = [0, 0];
  counts.forEach((count, i) => {
    const span = 0x8000 >> i;
    for (let n = 0; n < count; n++, at += span) table.fill(((i + 1) << 8) | symbols[index++], at, at + span);
  });
  return table;
}

function symbol(bits: Bits, table: Table): number {
  const entry = table[bits.peek16()];
  if (entry === 0) throw new BadCode();
  bits.skip(entry >> 8);
  return entry & 0xff;
}

export const zerosEndBlock = (ac: Table): boolean => (ac[0] & 0xff) === 0;

export const skipDc = (bits: Bits, table: Table): void => bits.skip(symbol(bits, table));

export function skipSequential(bits: Bits, dc: Table, ac: Table): void {
  skipDc(bits, dc);
  for (let k = 1; k < 64; k++) {
    const code = symbol(bits, ac);
    const size = code & 15;
    if (size === 0 && code >> 4 !== ZRL_RUN) return;
    k += code >> 4;
    if (size > 0 && k > 63) throw new BadCode();
    bits.skip(size);
  }
}

/** One bit for each coefficient of each block of a component: whether a scan has made it other than zero. */
export type Known = Uint8Array;

const isKnown = (known: Known, block: number, k: number): number =>
  (known[8 * block + (k >> 3)] >> (k & 7)) & 1;

/**
 * A progressive scan's block. In a refinement, each coefficient that is already known takes one bit, and runs of
 * zeros do not count it. In a band's first scan none is known, so the same steps serve.
 */
export function skipBand(
  state: ScanState,
  table: Table,
  { first, last }: Band,
  known: Known,
  block: number,
): void {
  const { bits } = state;
  let k = first;
  for (; state.eobRun === 0 && k <= last; k++) {
    const code = symbol(bits, table);
    const size = code & 15;
    let zeros = code >> 4;
    if (size === 0 && zeros !== ZRL_RUN) {
      state.eobRun = (1 << zeros) + bits.take(zeros);
      break;
    }
    bits.skip(size);
    for (; k <= last; k++) {
      if (isKnown(known, block, k)) bits.skip(1);
      else if (zeros-- === 0) break;
    }
    if (size === 0) continue;
    if (k > last) throw new BadCode();
    known[8 * block + (k >> 3)] |= 1 << (k & 7);
  }
  if (state.eobRun === 0) return;
  state.eobRun--;
  for (; k <= last; k++) bits.skip(isKnown(known, block, k));
}
