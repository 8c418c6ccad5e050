import { finishWriting, STREAM_CAPACITY, startWriting } from '../../bitstream/range-coder';
import { codeHeader, colours } from '../header';
import { resetModel, spent } from '../model';
import { beginPixels, codeRow } from '../pixels';
import { height, MAX_SIDE } from '../tile';
import { recordRow } from './costs';

/** No row can take more: a pixel is under 128 decisions, each under 2 bytes. */
const MAX_ROW_BYTES: i32 = 256 * MAX_SIDE;

/** Writes the loaded tile with the present header and maps. Returns its bytes, or −1 once they pass `budget`. */
export function writeTile(budget: i32, measure: bool): i32 {
  const maxBits = 8.0 * min(budget + 1, STREAM_CAPACITY - MAX_ROW_BYTES);
  startWriting();
  resetModel(true);
  codeHeader();
  if (colours !== 1) {
    beginPixels();
    for (let y = 0; y < height; y++) {
      if (spent > maxBits) return -1;
      codeRow(y);
      if (measure) recordRow(y);
    }
  }
  const bytes = finishWriting();
  return bytes > budget ? -1 : bytes;
}
