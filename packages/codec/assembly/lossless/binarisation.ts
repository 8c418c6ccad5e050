// Turns a sample into bits, much as a Golomb code does: its side of the prediction; in unary, its bucket on that
// side; and by bisection, its place in the bucket. Each bit says whether the sample lies beyond a pivot.
import { FIRST_BISECTION_SLOT, FIRST_BUCKET_SLOT, setDrawingContexts } from './drawing-contexts';
import { codeBit, codeBitOfEight, codeBitOfTwo } from './model';
import { setPivotContext } from './photograph-contexts';

/** Which contexts a sample's bits have: two, four or eight. */
export enum Mode {
  QuickPhotograph,
  Photograph,
  Drawing,
}

/** Codes whether `actual`, known to be from `low` to `high`, lies beyond a boundary just below `pivot`. */
function codeBeyond(
  mode: Mode,
  channel: i32,
  logBucket: i32,
  low: i32,
  pivot: i32,
  high: i32,
  upwards: bool,
  slot: i32,
  actual: i32,
): bool {
  const beyond = actual >= pivot === upwards;
  if (mode === Mode.QuickPhotograph) return codeBitOfTwo(slot, beyond);
  if (mode === Mode.Drawing) {
    setDrawingContexts(low, pivot, high, upwards, slot, logBucket);
    return codeBitOfEight(0, beyond);
  }
  inline.always(setPivotContext(channel, low, pivot, high, upwards));
  return inline.always(codeBit(4, slot, beyond));
}

/** The first bucket holds `2^logBucket` values, about the expected residual. */
function binarise(mode: Mode, channel: i32, prediction: i32, logBucket: i32, high: i32, actual: i32): i32 {
  const roundsDown = (prediction & 8) === 0;
  let pivot = (prediction >> 4) + 1;
  let side = !roundsDown;
  if (pivot <= high)
    side = inline.always(codeBeyond(mode, channel, logBucket, 0, pivot, high, roundsDown, 0, actual));
  const upwards = side === roundsDown;
  let low = select(pivot, 0, upwards);
  high = select(high, pivot - 1, upwards);

  let slot = FIRST_BUCKET_SLOT + i32(side);
  // Bisection has four slots for the first bucket of each side, and four for all later buckets.
  let firstSlot = FIRST_BISECTION_SLOT + 4 * i32(side);
  for (let size = 1 << logBucket; size <= high - low; ) {
    pivot = select(low + size, high + 1 - size, upwards);
    if (!inline.always(codeBeyond(mode, channel, logBucket, low, pivot, high, upwards, slot, actual))) {
      low = select(low, pivot, upwards);
      high = low + size - 1;
      break;
    }
    low = select(pivot, low, upwards);
    high = select(high, pivot - 1, upwards);
    // The first two buckets have one size, and each later one twice that of the one before.
    size <<= i32(slot >= FIRST_BUCKET_SLOT + 2);
    slot = select(slot + 2, slot, slot < FIRST_BISECTION_SLOT - 2);
    firstSlot = FIRST_BISECTION_SLOT + 8;
  }

  for (let node = 1; low < high; ) {
    pivot = (low + high + 2 - i32(upwards)) >> 1;
    slot = firstSlot + min(node, 4) - 1;
    const beyond = inline.always(
      codeBeyond(mode, channel, logBucket, low, pivot, high, upwards, slot, actual),
    );
    low = select(pivot, low, beyond === upwards);
    high = select(high, pivot - 1, beyond === upwards);
    node = 2 * node + i32(beyond);
  }
  return low;
}

/** Codes a sample from 0 to `high`, and returns it. The usual mode has a copy of its own, with no calls in it. */
export function codeValue(
  mode: Mode,
  channel: i32,
  prediction: i32,
  logBucket: i32,
  high: i32,
  actual: i32,
): i32 {
  if (mode === Mode.Photograph)
    return inline.always(binarise(Mode.Photograph, channel, prediction, logBucket, high, actual));
  return binarise(mode, channel, prediction, logBucket, high, actual);
}
