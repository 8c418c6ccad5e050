// The symbols of one block, in the order of docs/format.md.
import {
  BlockMap,
  contrastOf,
  dxOf,
  dyOf,
  isometryOf,
  MAX_CONTRAST,
  MIN_MAPPED_LOG_AREA,
  packMap,
} from '../blocks';
import { clamp, hasMaps, isExact, MAX_SAMPLE, MIN_SAMPLE, meanStep, tileHeight, tileWidth } from '../tile';
import { decide, golomb, unary } from './decisions';
import { consult, output } from './model';
import { Direction, leftMean, ONE, survey, topMean, topRise } from './neighbours';

export const WHOLE: Direction = 0;
/** Into a left and a right half. */
export const ACROSS_X: Direction = -1;
export const ACROSS_Y: Direction = 1;

/** The model's outputs. A run of decisions takes the slots up to the next name. */
enum Slot {
  Prediction = 0,
  Divides = 1,
  AcrossY = 2,
  Nonzero = 3,
  Negative = 4,
  AboveOne = 5,
  Magnitude = 7,
  Mapped = 13,
  Centred = 15,
  CentredContrast = 16,
  Contrast = 19,
  Inverted = 22,
  Isometry = 23,
  OffsetX = 30,
  OffsetY = 35,
  FarOffsetY = 40,
  OffsetSign = 45,
}

const MAX_LEVEL_LENGTH: i32 = 12;
const MAX_OFFSET_LENGTH: i32 = 5;

/** Readies the model for a block's symbols. */
export function enterBlock(
  x: i32,
  y: i32,
  logWidth: i32,
  logHeight: i32,
  parent: Direction,
  sibling: Direction,
): void {
  survey(x, y, logWidth, logHeight, parent, sibling);
  consult(logWidth, logHeight);
}

/** A block that hangs over the tile's edge divides without a symbol. */
export function forcedDirection(x: i32, y: i32, logWidth: i32, logHeight: i32): Direction {
  if (x + (1 << logWidth) > tileWidth) return ACROSS_X;
  return y + (1 << logHeight) > tileHeight ? ACROSS_Y : WHOLE;
}

export function codeDirection(logWidth: i32, logHeight: i32, direction: Direction): Direction {
  if (logWidth + logHeight === 0 || !decide(Slot.Divides, direction !== WHOLE)) return WHOLE;
  if (logWidth === 0) return ACROSS_Y;
  if (logHeight === 0) return ACROSS_X;
  return decide(Slot.AcrossY, direction === ACROSS_Y) ? ACROSS_Y : ACROSS_X;
}

export function predictMean(logArea: i32): i32 {
  // The median predictor is exactly right along clean edges, where the model is only close.
  if (isExact()) return clamp(leftMean + topRise, min(topMean, leftMean), max(topMean, leftMean));
  const steps = clamp(output(Slot.Prediction), -64 * ONE, 64 * ONE);
  return clamp(
    ((topMean + leftMean) >> 1) + ((steps * meanStep(logArea) + ONE / 2) >> 7),
    MIN_SAMPLE,
    MAX_SAMPLE,
  );
}

/** The level counts steps from the prediction. Encoders round it towards 0, so the others stand a little further out. */
export function meanOf(prediction: i32, level: i32, logArea: i32): i32 {
  const step = meanStep(logArea);
  return clamp(prediction + level * step + clamp(level, -1, 1) * (step >> 4), MIN_SAMPLE, MAX_SAMPLE);
}

export function codeLevel(level: i32): i32 {
  if (!decide(Slot.Nonzero, level !== 0)) return 0;
  const negative = decide(Slot.Negative, level < 0);
  let magnitude = 1;
  if (decide(Slot.AboveOne + i32(negative), abs(level) > 1)) {
    magnitude = 2 + golomb(Slot.Magnitude, Slot.Mapped - Slot.Magnitude, MAX_LEVEL_LENGTH, abs(level) - 2);
  }
  return negative ? -magnitude : magnitude;
}

export function codeMapped(logArea: i32, level: i32, mapped: bool): bool {
  return hasMaps && logArea >= MIN_MAPPED_LOG_AREA && decide(Slot.Mapped + i32(level !== 0), mapped);
}

export function codeMap(map: BlockMap): BlockMap {
  const contrast = contrastOf(map);
  if (decide(Slot.Centred, map === packMap(abs(contrast), 0, 0, 0))) {
    return packMap(codeStrength(Slot.CentredContrast, contrast), 0, 0, 0);
  }
  const strength = codeStrength(Slot.Contrast, abs(contrast));
  const inverted = decide(Slot.Inverted, contrast < 0);
  const isometry = codeIsometry(isometryOf(map));
  const dx = codeOffset(Slot.OffsetX, Slot.OffsetSign, dxOf(map));
  const dy = codeOffset(abs(dx) > 3 ? Slot.FarOffsetY : Slot.OffsetY, Slot.OffsetSign + 1, dyOf(map));
  return packMap(inverted ? -strength : strength, isometry, dx, dy);
}

function codeStrength(slot: i32, strength: i32): i32 {
  return MAX_CONTRAST - unary(slot, MAX_CONTRAST - 1, MAX_CONTRAST - 1, MAX_CONTRAST - strength);
}

/** Three bits, highest first, each in the context of those before it. */
function codeIsometry(isometry: i32): i32 {
  let path = 1;
  for (let shift = 2; shift >= 0; shift--) {
    path = 2 * path + i32(decide(Slot.Isometry + path - 1, ((isometry >> shift) & 1) !== 0));
  }
  return path - 8;
}

function codeOffset(slot: i32, signSlot: i32, offset: i32): i32 {
  const distance = golomb(slot, MAX_OFFSET_LENGTH, MAX_OFFSET_LENGTH, abs(offset));
  return distance && decide(signSlot, offset < 0) ? -distance : distance;
}
