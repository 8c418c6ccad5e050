// The one place that decides what a file's samples mean. Whatever it cannot honour gets a note.
import type { Metadata, Picture } from '@fic/codec';
import { ImageError } from '../errors.js';
import { type Note, type NoteCode, type Notify, notifying } from '../notes.js';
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
import { readProfile } from './icc.js';
import { type ColourOptions, type ColourPlan, planColours } from './plan.js';
import { type ColourEngine, sourceOf } from './source.js';
import { COLOUR_CHANNELS, plainLayout, type Stored } from './stored.js';

/** A picture and what its file says about it. With a profile, the samples are in the profile's colours. */
export interface Tagged extends Picture {
  metadata?: Metadata;
}

export interface InterpretOptions extends ColourOptions {
  /** Hears what had to be changed, assumed or left out. */
  onNote?: (note: Note) => void;
}

/** The notes that mean that samples are lost. */
const LOSSES: NoteCode[] = ['depth-reduced', 'tone-mapped', 'colours-converted', 'channel-dropped'];
/** Rounding in an editor leaves floating point a little outside 0 to 1. */
const FLOAT_SLACK = 0.01;
const SQUARE_ENOUGH = 0.02;

/** Divides the colours by the last channel, in place. */
function unpremultiply(samples: Samples, note: Notify): void {
  let isClipped = false;
  const { channels, data } = samples;
  const white = whiteOf(samples);
  for (let at = channels - 1; at < data.length; at += channels) {
    const share = data[at] / white;
    if (!(share > 0 && share < 1)) continue;
    for (let i = at - channels + 1; i < at; i++) {
      isClipped ||= white > 1 && data[i] > data[at];
      // Some writers round the product and some truncate it. Rounding up undoes both, unless it overshoots.
      const up = Math.ceil(data[i] / share);
      data[i] =
        white === 1 ? data[i] / share : Math.min(Math.round(up * share) > data[i] ? up - 1 : up, white);
    }
  }
  if (isClipped) note('colours-converted', 'premultiplied colours brighter than their alpha are clipped');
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
  if (extras[alpha] === 'premultiplied alpha') unpremultiply(samples, note);
  return samples;
}

function toIntegers({ width, height, channels, data }: Samples, note: Notify): Integers {
  if (!(data instanceof Float32Array)) return { width, height, channels, data };
  if (data.some((v) => v > 1 + FLOAT_SLACK))
    note('colours-converted', 'light brighter than white is clipped');
  if (data.some((v) => v < -FLOAT_SLACK)) note('colours-converted', 'negative light is clipped');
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

/** Passes notes on, but under `lossless` refuses the picture at the first that tells of a loss. */
export function guardingLosses({ lossless, convert, onNote }: InterpretOptions): Notify {
  const note = notifying(onNote);
  return (code, message) => {
    if (lossless && !convert && LOSSES.includes(code)) {
      throw new ImageError(
        'not-lossless',
        `cannot be kept losslessly, as ${message}; \`convert\` allows that`,
        'convert',
      );
    }
    note(code, message);
  };
}

/** Where the decoder has made grey into colour, undoes that, unless a profile is for colour. */
function asGreyIfStoredSo(stored: Stored, { keepProfile, like }: ColourOptions): Stored {
  const { data, icc, mayBeGrey } = stored;
  if (!mayBeGrey || keepProfile || !(data instanceof Uint8Array)) return stored;
  if ([icc, like?.icc].some((bytes) => bytes && readProfile(bytes)?.model === 'rgb')) return stored;
  const picture = greyIfNeutral(asPicture({ ...stored, data }));
  return { ...stored, ...picture, model: plainLayout(picture.channels).model };
}

/** The 8-bit picture: in sRGB, or in the colours of the profile that comes with it. A browser has no `engine`. */
export async function interpret(
  given: Stored,
  options: InterpretOptions = {},
  engine?: ColourEngine,
): Promise<Tagged> {
  const stored = asGreyIfStoredSo(given, options);
  const { model, data, bits = 8 * data.BYTES_PER_ELEMENT, pixelAspect = 1 } = stored;
  const note = guardingLosses(options);
  if (bits > 8) note('depth-reduced', `${bits}-bit samples are reduced to 8 bits`);
  const source = sourceOf(stored, note);
  const samples = toIntegers(coloursAndAlpha(stored, note), note);
  const plan = await planColours(samples, source, { ...options, engine, note });
  const picture = await recolour(samples, COLOUR_CHANNELS[model], plan);
  if (pixelAspect > 0 && pixelAspect < Infinity && Math.abs(Math.log(pixelAspect)) > SQUARE_ENOUGH) {
    note(
      'non-square-pixels',
      `its pixels are ${pixelAspect.toFixed(2)} times as wide as high, and are taken as square`,
    );
  }
  if (plan.icc) return { ...picture, metadata: { icc: plan.icc } };
  return stored.mayBeGrey ? greyIfNeutral(picture) : picture;
}
