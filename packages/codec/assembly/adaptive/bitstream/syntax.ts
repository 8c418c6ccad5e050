// A block's direction and mean, in the order of docs/format.md. map-syntax.ts has its map.
import { ONE, Slot } from '../../../src/adaptive/constants';
import { blockStep, chooseStep } from '../steps';
import { clamp, isLossless, MAX_SAMPLE, MIN_SAMPLE, tileHeight, tileWidth } from '../tile';
import { decide, golomb } from './decisions';
import { Direction, storeFacts } from './inputs';
import { evaluate, output } from './model';
import { gatherNeighbours, medianPrediction, predictionBase } from './neighbours';

export const WHOLE: Direction = 0;
/** Into a left and a right half. */
export const ACROSS_X: Direction = -1;
export const ACROSS_Y: Direction = 1;

const MAX_LEVEL_LENGTH: i32 = 12;

/** Readies the model for a block's symbols. */
export function enterBlock(
  x: i32,
  y: i32,
  logWidth: i32,
  logHeight: i32,
  parent: Direction,
  sibling: Direction,
): void {
  const coarseness = inline.always(chooseStep(x, y, logWidth, logHeight));
  inline.always(storeFacts(logWidth, logHeight, parent, sibling, coarseness));
  inline.always(gatherNeighbours(x, y, logWidth, logHeight));
  evaluate(logWidth, logHeight);
}

/** A block that hangs over the tile's edge divides without a symbol. */
export function forcedDirection(x: i32, y: i32, logWidth: i32, logHeight: i32): Direction {
  if (x + (1 << logWidth) > tileWidth) return ACROSS_X;
  return y + (1 << logHeight) > tileHeight ? ACROSS_Y : WHOLE;
}

export function codeDirection(logWidth: i32, logHeight: i32, direction: Direction): Direction {
  if (logWidth + logHeight === 0 || !inline.always(decide(Slot.Divides, direction !== WHOLE))) return WHOLE;
  if (logWidth === 0) return ACROSS_Y;
  if (logHeight === 0) return ACROSS_X;
  return inline.always(decide(Slot.AcrossY, direction === ACROSS_Y)) ? ACROSS_Y : ACROSS_X;
}

export function predictMean(): i32 {
  // The median predictor is exactly right along clean edges, where the model is only close.
  if (isLossless) return medianPrediction();
  const steps = clamp(output(Slot.Prediction), -64 * ONE, 64 * ONE);
  return clamp(predictionBase() + ((steps * blockStep() + ONE / 2) >> 7), MIN_SAMPLE, MAX_SAMPLE);
}

/** The level counts steps from the prediction. Encoders round it towards 0, so the others stand a little further out. */
export function meanOf(prediction: i32, level: i32): i32 {
  const step = blockStep();
  return clamp(prediction + level * step + clamp(level, -1, 1) * (step >> 4), MIN_SAMPLE, MAX_SAMPLE);
}

export function codeLevel(level: i32): i32 {
  if (!inline.always(decide(Slot.Nonzero, level !== 0))) return 0;
  const negative = decide(Slot.Negative, level < 0);
  let magnitude = 1;
  if (decide(Slot.AboveOne + i32(negative), abs(level) > 1)) {
    magnitude = 2 + golomb(Slot.Magnitude, Slot.Mapped - Slot.Magnitude, MAX_LEVEL_LENGTH, abs(level) - 2);
  }
  return negative ? -magnitude : magnitude;
}
