// What the headers of a JPEG's frame, tables and scans say about the layout of its coded data.
import type { Segment } from '../../containers/jpeg.js';
import {
  type Band,
  type Known,
  skipBand,
  skipDc,
  skipSequential,
  type Table,
  toTable,
  zerosEndBlock,
} from './blocks.js';
import type { Scan } from './scan.js';

const PROGRESSIVE = 0xc2;
const AC_CLASS = 0x10;
export const UNSEEN = -1;

/** Baseline, extended and progressive frames. The others are lossless, hierarchical or arithmetic-coded. */
export const isHuffmanFrame = ({ marker }: Segment): boolean => marker >= 0xc0 && marker <= PROGRESSIVE;

interface Component {
  id: number;
  /** Its blocks in an MCU of an interleaved scan. */
  blocksInMcu: number;
  blocks: number;
  /** For each coefficient, how many low bits are still to come. */
  missingBits: Int8Array;
  known?: Known;
}

export interface Frame {
  isProgressive: boolean;
  mcus: number;
  components: Component[];
}

export function readFrame({ marker, data }: Segment): Frame {
  const [height, width] = [1, 3].map((at) => (data[at] << 8) | data[at + 1]);
  const listed = Array.from({ length: data[5] }, (_, i) => {
    const [id, sampling] = data.subarray(6 + 3 * i);
    return { id, across: sampling >> 4, down: sampling & 15 };
  });
  const mcuWidth = 8 * Math.max(1, ...listed.map(({ across }) => across));
  const mcuHeight = 8 * Math.max(1, ...listed.map(({ down }) => down));
  const count = (across: number, down: number): number =>
    Math.ceil((width * across) / mcuWidth) * Math.ceil((height * down) / mcuHeight);
  const components = listed.map(({ id, across, down }) => ({
    id,
    blocksInMcu: across * down,
    blocks: count(across, down),
    missingBits: new Int8Array(64).fill(UNSEEN),
  }));
  return { isProgressive: marker === PROGRESSIVE, mcus: count(1, 1), components };
}

export function readTables(data: Uint8Array, tables: Map<number, Table>): void {
  for (let at = 0; at + 17 <= data.length; ) {
    const counts = data.subarray(at + 1, at + 17);
    const end = at + 17 + counts.reduce((sum, count) => sum + count, 0);
    tables.set(data[at], toTable(counts, data.subarray(at + 17, end)));
    at = end;
  }
}

type Step = Scan['skipMcu'];

/** Undefined if the table that it needs is missing. */
function progressiveStep(
  component: Component,
  band: Band,
  isRefinement: boolean,
  [dc, ac]: (Table | undefined)[],
): Step | undefined {
  if (band.first === 0)
    return isRefinement ? ({ bits }) => bits.skip(1) : dc && (({ bits }) => skipDc(bits, dc));
  component.known ??= new Uint8Array(8 * component.blocks);
  const { known } = component;
  return ac && ((state, block) => skipBand(state, ac, band, known, block));
}

/** Records the bits that a scan brings. False if they are not the next that the component lacks. */
function advance({ missingBits }: Component, { first, last }: Band, precision: number): boolean {
  const band = missingBits.subarray(first, last + 1);
  const follows = band.every((missing) => missing === (precision >> 4 || UNSEEN));
  band.fill(precision & 15);
  return follows;
}

/** How to step through the scan, or undefined if its header does not fit the frame and the scans before it. */
export function readScan(
  header: Uint8Array,
  frame: Frame,
  tables: Map<number, Table>,
): Omit<Scan, 'restartInterval'> | undefined {
  const { isProgressive } = frame;
  // Some phones write nonsense in these fields of a sequential scan, where they mean nothing.
  const [first, last, precision] = isProgressive ? header.subarray(1 + 2 * header[0]) : [0, 63, 0];
  if (!(first <= last && last < 64)) return undefined;
  const members: Component[] = [];
  const steps: Step[] = [];
  let zerosAreNoise = false;
  for (let i = 0; i < header[0]; i++) {
    const [id, choice] = header.subarray(1 + 2 * i);
    const component = frame.components.find((other) => other.id === id && !members.includes(other));
    if (!component || !advance(component, { first, last }, precision)) return undefined;
    const [dc, ac] = [tables.get(choice >> 4), tables.get(AC_CLASS | (choice & 15))];
    const step: Step | undefined = isProgressive
      ? progressiveStep(component, { first, last }, precision >> 4 > 0, [dc, ac])
      : dc && ac && (({ bits }) => skipSequential(bits, dc, ac));
    if (!step) return undefined;
    if (!isProgressive && ac && !zerosEndBlock(ac)) zerosAreNoise = true;
    members.push(component);
    steps.push(...Array(header[0] > 1 ? component.blocksInMcu : 1).fill(step));
  }
  const mcus = members.length === 1 ? members[0].blocks : frame.mcus;
  const skipMcu: Step = (state, mcu) => {
    for (const step of steps) step(state, mcu);
  };
  return mcus > 0 && steps.length > 0 ? { mcus, zerosAreNoise, skipMcu } : undefined;
}
