// The contexts of a photograph's sample. Signs are taken towards the side of the prediction's fraction.
import { bitLength } from '../common';
import { Kind, setContext } from './contexts';
import { residualAt } from './residuals';
import { pixelAt, ROW, sampleOf } from './tile';

/** `signedSize` for every value that two residuals can add up to. */
const SIGNED_SIZES = memory.data(1025) + 512;
for (let value = -512; value <= 512; value++) {
  const size = min(bitLength(abs(value)), 4);
  store<u8>(SIGNED_SIZES + value, 4 + select(-size, size, value < 0));
}

/** A logarithm of up to 4 that keeps the sign, from 0 to 8. */
function signedSize(value: i32): i32 {
  return load<u8>(SIGNED_SIZES + value);
}

export function beginPhotographSample(
  place: i32,
  x: i32,
  channel: i32,
  prediction: i32,
  expected: i32,
): void {
  const rounded = (prediction + 8) >> 4;
  const fraction = prediction - 16 * rounded;
  const sign = (fraction >> 31) | 1;
  const group = 4 * bitLength(expected >> 4) + channel;
  const shift = bitLength(expected >> 2);
  const west = signedSize(sign * (sampleOf(pixelAt(place - 4), channel) - rounded));
  const north = signedSize(sign * (sampleOf(pixelAt(place - ROW), channel) - rounded));
  const before = channel > 0 ? signedSize((sign * residualAt(x, 0, channel - 1)) >> 4) : 0;
  const around = signedSize((sign * (residualAt(x - 1, 0, channel) + residualAt(x, 1, channel))) >> 4);
  const size = 4 * (2 * shift + (expected >> shift)) + ((sign * fraction) >> 2);
  inline.always(setContext(Kind.PhotographSample, 0, 64 * size + group));
  inline.always(setContext(Kind.PhotographSample, 1, 64 * (9 * west + north) + group));
  inline.always(setContext(Kind.PhotographSample, 2, 64 * (9 * before + around) + group));
}

/** A value that a bit cuts off alone is a context too, which finds the levels that a retouched photograph lacks. */
export function setPivotContext(channel: i32, low: i32, pivot: i32, high: i32, upwards: bool): void {
  const lone = select(pivot, select(256 + pivot, 0, pivot === high), pivot === low + 1);
  inline.always(setContext(Kind.PhotographSample, 3, 8 * lone + (4 * i32(upwards) + channel)));
}
