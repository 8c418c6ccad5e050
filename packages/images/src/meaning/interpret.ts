// The one place that decides what a file's samples mean. Whatever it cannot honour gets a note.
import type { Picture } from '@fic/codec';
import type { Notify } from '../notes.js';
import { asPicture, greyIfNeutral } from '../pixels/channels.js';
import {
  copyChannel,
  firstChannels,
  type Integers,
  pick,
  type Samples,
  toBytes,
  whiteOf,
} from '../pixels/samples.js';
import { type ColourOptions, type ColourPlan, planColours } from './colour.js';
import { turnUpright } from './orientation.js';
import { COLOUR_CHANNELS, type Stored } from './stored.js';

/** Rounding in an editor leaves floating-point white a little over 1. */
const OVER_WHITE = 1.01;
const SQUARE_ENOUGH = 0.02;

/** Divides the colours by the last channel, in place. */
function unpremultiply(samples: Samples): void {
  const { channels, data } = samples;
  const white = whiteOf(samples);
  for (let at = channels - 1; at < data.length; at += channels) {
    const share = data[at] / white;
    if (!(share > 0 && share < 1)) continue;
    for (let i = at - channels + 1; i < at; i++) {
      // Some writers round the product and some truncate it. Rounding up undoes both, unless it overshoots.
      const up = Math.ceil(data[i] / share);
      data[i] =
        white === 1 ? data[i] / share : Math.min(Math.round(up * share) > data[i] ? up - 1 : up, white);
    }
  }
}

/** The colours, and after them the first alpha, not premultiplied. */
function coloursAndAlpha(stored: Stored, note: Notify): Samples {
  const { model, extras } = stored;
  const picks = firstChannels(COLOUR_CHANNELS[model]);
  const alpha = extras.findIndex((extra) => extra !== 'other');
  if (alpha >= 0) picks.push(picks.length + alpha);
  const unused = stored.channels - picks.length;
  if (unused > 0)
    note('channel-dropped', `${unused} extra ${unused > 1 ? 'channels are' : 'channel is'} left out`);
  const samples = pick(stored, picks);
  if (extras[alpha] === 'premultiplied alpha') unpremultiply(samples);
  return samples;
}

function toIntegers({ width, height, channels, data }: Samples, note: Notify): Integers {
  if (!(data instanceof Float32Array)) return { width, height, channels, data };
  if (data.some((v) => v > OVER_WHITE)) note('colours-converted', 'light brighter than white is clipped');
  const words = new Uint16Array(data.length);
  for (let i = 0; i < data.length; i++) words[i] = Math.min(Math.max(data[i], 0), 1) * 0xffff + 0.5;
  return { width, height, channels, data: words };
}

async function recolour(samples: Integers, colours: number, { convert }: ColourPlan): Promise<Picture> {
  if (!convert) return asPicture(toBytes(samples));
  const converted = await convert(pick(samples, firstChannels(colours)));
  if (samples.channels === colours) return asPicture(converted);
  const joined = pick(converted, [...firstChannels(converted.channels), 'opaque']);
  copyChannel(toBytes(pick(samples, [colours])), 0, joined, converted.channels);
  return asPicture(joined);
}

/** The upright 8-bit picture: in sRGB, or in the colours of the profile that comes with it. */
export async function interpret(
  stored: Stored,
  options: ColourOptions & { orientation?: number },
): Promise<{ picture: Picture; icc?: Uint8Array }> {
  const { model, data, bits = 8 * data.BYTES_PER_ELEMENT, pixelAspect = 1 } = stored;
  const { note, orientation = 1 } = options;
  if (bits > 8) note('depth-reduced', `${bits}-bit samples are reduced to 8 bits`);
  const plan = await planColours(stored, options);
  const samples = toIntegers(coloursAndAlpha(stored, note), note);
  let picture = await recolour(samples, COLOUR_CHANNELS[model], plan);
  if (stored.mayBeGrey && !plan.icc) picture = greyIfNeutral(picture);
  if (pixelAspect > 0 && pixelAspect < Infinity && Math.abs(Math.log(pixelAspect)) > SQUARE_ENOUGH) {
    note(
      'non-square-pixels',
      `its pixels are ${pixelAspect.toFixed(2)} times as wide as high, and are taken as square`,
    );
  }
  return { picture: await turnUpright(picture, orientation), icc: plan.icc };
}
