import { STREAM_CAPACITY, startWriting } from '../../range-coder';
import { codeHeader } from '../header';
import { resetModel, spent } from '../model';
import { MAX_SIDE } from '../tile';

/** No row can take more: a pixel is under 128 decisions, each under 2 bytes. */
const MAX_ROW_BYTES: i32 = 256 * MAX_SIDE;

/** Starts a stream with the present header and maps. */
export function writeHeader(): void {
  startWriting();
  resetModel(true);
  codeHeader();
}

/** Whether the stream may yet end within `budget` bytes, and has room for another row. */
export function isWithin(budget: i32): bool {
  return spent <= 8.0 * min(budget + 1, STREAM_CAPACITY - MAX_ROW_BYTES);
}
