// An AVIF without an `nclx` property leaves its colour tags to the AV1 sequence header, after section 5.5 of AV1.

import type { ColourTags } from '../colour/stored.js';
import { Bits } from '../containers/bytes.js';

const SEQUENCE_HEADER = 1;

/** What an `nclx` property says, or the coded data in its place. */
export interface Signal {
  tags?: ColourTags;
  /** The matrix coefficients, from RGB to luma and chroma, by their code in H.273. */
  matrix?: number;
  isFullRange: boolean;
}

/** Moves to the content of the first open bitstream unit (OBU) of that type. */
function findObu(bits: Bits, wanted: number): boolean {
  while (bits.left > 0) {
    const [, type, hasExtension, hasSize] = [1, 4, 1, 1, 1].map((count) => bits.take(count));
    bits.skip(8 * hasExtension);
    let size = 0;
    for (let more = hasSize, scale = 1; more; scale *= 128) {
      more = bits.take(1);
      size += bits.take(7) * scale;
    }
    if (type === wanted) return true;
    if (!hasSize) break;
    bits.skip(8 * size);
  }
  return false;
}

function skipOperatingPoints(bits: Bits): void {
  let delayBits = 0;
  if (bits.take(1)) {
    bits.skip(64); // timing
    if (bits.take(1)) {
      let zeros = 0;
      while (zeros < 32 && !bits.take(1)) zeros++;
      bits.skip(zeros % 32);
    }
    if (bits.take(1)) {
      delayBits = bits.take(5) + 1;
      bits.skip(42); // the rest of the decoder model
    }
  }
  const hasDisplayDelay = bits.take(1);
  for (let points = bits.take(5) + 1; points > 0; points--) {
    bits.skip(12);
    if (bits.take(5) > 7) bits.skip(1); // level and tier
    if (delayBits && bits.take(1)) bits.skip(2 * delayBits + 1);
    if (hasDisplayDelay && bits.take(1)) bits.skip(4);
  }
}

function skipVideoTools(bits: Bits): void {
  bits.skip(4);
  const hasOrderHint = bits.take(1);
  bits.skip(2 * hasOrderHint);
  const hasScreenTools = bits.take(1) || bits.take(1);
  if (hasScreenTools && !bits.take(1)) bits.skip(1);
  bits.skip(3 * hasOrderHint);
}

export function av1Signal(data: Uint8Array): Signal | undefined {
  const bits = new Bits(data);
  if (!findObu(bits, SEQUENCE_HEADER)) return undefined;
  const [profile, , isReduced] = [3, 1, 1].map((count) => bits.take(count));
  if (isReduced) bits.skip(5);
  else skipOperatingPoints(bits);
  bits.skip(bits.take(4) + bits.take(4) + 2); // width and height
  if (!isReduced && bits.take(1)) bits.skip(7); // frame numbers
  bits.skip(3);
  if (!isReduced) skipVideoTools(bits);
  bits.skip(3);
  if (bits.take(1) && profile === 2) bits.skip(1); // depth
  const isGrey = profile !== 1 && bits.take(1) === 1;
  if (!bits.take(1)) return { isFullRange: bits.take(1) === 1 };
  const [primaries, transfer, matrix] = [8, 8, 8].map((count) => bits.take(count));
  const isPlainSrgb = primaries === 1 && transfer === 13 && matrix === 0 && !isGrey;
  return { tags: { primaries, transfer }, matrix, isFullRange: isPlainSrgb || bits.take(1) === 1 };
}
