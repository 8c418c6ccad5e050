import { MAX_TILE } from '../../../src/geometry/constants';
import { DeltaFilter } from '../../../src/lossless/constants';
import { STREAM_CAPACITY, startWriting } from '../../range-coder';
import { codeHeader, Header } from '../header';
import { bitsSpent, resetModel } from '../model';
import { codeRow } from '../pixels';

/** No row can take more: a pixel is under 128 decisions, each under 2 bytes. */
const MAX_ROW_BYTES: i32 = 256 * MAX_TILE;
const HEADER = changetype<Header>(memory.data(offsetof<Header>(), 4));

/** Starts a stream with these fields of `Header`, and the present palette and maps. */
export function writeHeader(
  filter: DeltaFilter,
  colours: i32,
  threshold: i32,
  fourContexts: bool,
  learningRate: i32,
): void {
  HEADER.filter = filter;
  HEADER.colours = colours;
  HEADER.threshold = threshold;
  HEADER.fourContexts = fourContexts;
  HEADER.learningRate = learningRate;
  startWriting();
  resetModel(true);
  codeHeader(HEADER);
}

export function writeRow(y: i32): void {
  codeRow(HEADER, y);
}

/** Whether the stream may yet end within `budget` bytes, and has room for another row. */
export function isWithin(budget: i32): bool {
  return bitsSpent() <= 8.0 * min(budget + 1, STREAM_CAPACITY - MAX_ROW_BYTES);
}
