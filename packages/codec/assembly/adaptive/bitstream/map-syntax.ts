// The symbols of a range block's map, in the order of docs/format.md.
import { COPY, FROM_LUMA, Slot } from '../../../src/adaptive/constants';
import { bitLength } from '../../common';
import {
  BlockMap,
  contrastOf,
  copyMap,
  dxOf,
  dyOf,
  isometryOf,
  kindOf,
  lumaMap,
  MAX_CONTRAST,
  MAX_LUMA_CONTRAST,
  MIN_COPIED_LOG_AREA,
  MIN_MAPPED_LOG_AREA,
  shrinkMap,
} from '../blocks';
import { clamp, hasCopies, hasMaps, isGuided, tileHeight, tileWidth } from '../tile';
import { bypassBits, decide, golomb, unary } from './decisions';

const MAX_OFFSET_LENGTH: i32 = 5;

/** A repeated word or icon takes several blocks, which all lie as far from their domains. */
let lastCopy: BlockMap = 0;

export function getLastCopy(): BlockMap {
  return lastCopy;
}

export function setLastCopy(map: BlockMap): void {
  lastCopy = map;
}

/** A same-size map comes before the mean, which it replaces. Returns 0 for any other block. */
export function codeCopy(x: i32, y: i32, logWidth: i32, logHeight: i32, map: BlockMap): BlockMap {
  if (!hasCopies || logWidth + logHeight < MIN_COPIED_LOG_AREA) return 0;
  if (!decide(Slot.Copied, kindOf(map) === COPY)) return 0;
  const right = tileWidth - (1 << logWidth);
  const bottom = tileHeight - (1 << logHeight);
  let fromX = x + dxOf(lastCopy);
  let fromY = y + dyOf(lastCopy);
  if (!decide(Slot.Repeated, map === lastCopy)) {
    fromY = decide(Slot.SameRow, dyOf(map) === 0)
      ? y
      : bypassBits(bitLength(min(y | 63, bottom)), y + dyOf(map));
    fromX = bypassBits(bitLength(right), x + dxOf(map));
  }
  lastCopy = copyMap(clamp(fromX, 0, right) - x, clamp(fromY, 0, bottom) - y);
  return lastCopy;
}

/** Any other map comes after the mean. Returns 0 for a flat block. */
export function codeMap(logArea: i32, level: i32, map: BlockMap): BlockMap {
  if (!hasMaps || logArea < MIN_MAPPED_LOG_AREA || !decide(Slot.Mapped + i32(level !== 0), map !== 0))
    return 0;
  return isGuided && decide(Slot.FromLuma, kindOf(map) === FROM_LUMA) ? codeLumaMap(map) : codeShrinkMap(map);
}

function codeLumaMap(map: BlockMap): BlockMap {
  const inverted = decide(Slot.LumaInverted, contrastOf(map) < 0);
  const slots = MAX_LUMA_CONTRAST - 1;
  const strength =
    1 + unary(Slot.LumaContrast + (inverted ? slots : 0), slots, slots, abs(contrastOf(map)) - 1);
  return lumaMap(inverted ? -strength : strength);
}

function codeShrinkMap(map: BlockMap): BlockMap {
  const contrast = contrastOf(map);
  if (decide(Slot.Centred, map === shrinkMap(abs(contrast), 0, 0, 0))) {
    return shrinkMap(codeStrength(Slot.CentredContrast, contrast), 0, 0, 0);
  }
  const strength = codeStrength(Slot.Contrast, abs(contrast));
  const inverted = decide(Slot.Inverted, contrast < 0);
  const isometry = codeIsometry(isometryOf(map));
  const dx = codeOffset(Slot.OffsetX, Slot.OffsetSign, dxOf(map));
  const dy = codeOffset(abs(dx) > 3 ? Slot.FarOffsetY : Slot.OffsetY, Slot.OffsetSign + 1, dyOf(map));
  return shrinkMap(inverted ? -strength : strength, isometry, dx, dy);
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
