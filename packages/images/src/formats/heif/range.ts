// libheif widens video's limited range (16 to 235) only as part of converting YCbCr. Grey and alpha get no such step.
import { type Samples, whiteOf } from '../../pixels/samples.js';

const [BLACK, WHITE] = [16, 235];
/** Lossy coding moves a flat area by about the first, and overshoots an edge by about the second. */
const [NOISE, OVERSHOOT] = [2, 8];

/** What one level of 8 bits comes to. Deeper samples are in the high bits. */
const levelOf = ({ data }: Samples): number => (data instanceof Uint8Array ? 1 : 256);

/**
 * How many more of a channel's samples lie at the ends of the limited range than well outside it. Encoders that
 * are set to limited range signal it for their alpha too, but many leave the alpha's samples in full range.
 */
export function evidenceOfLimitedRange(samples: Samples, channel: number): number {
  const { channels, data } = samples;
  const level = levelOf(samples);
  let evidence = 0;
  for (let at = channel; at < data.length; at += channels) {
    const beyond = Math.max(BLACK - data[at] / level, data[at] / level - WHITE);
    if (beyond > OVERSHOOT) evidence--;
    else if (Math.abs(beyond) <= NOISE) evidence++;
  }
  return evidence;
}

/** Takes a channel from limited to full range, in place. */
export function widenRange(samples: Samples, channel: number): void {
  const { channels, data } = samples;
  const [level, white] = [levelOf(samples), whiteOf(samples)];
  for (let at = channel; at < data.length; at += channels) {
    const share = (data[at] / level - BLACK) / (WHITE - BLACK);
    data[at] = Math.round(white * Math.min(Math.max(share, 0), 1));
  }
}
