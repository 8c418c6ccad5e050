// The samples of a HEIF file's main picture, with what libheif leaves undone.
import { plainLayout, type Stored } from '../../colour/stored.js';
import { dataOf, type Item, tilesOf } from '../../containers/heif.js';
import { av1Signal, type Signal } from '../../headers/av1.js';
import { codingOf, colourBoxesOf, spareBitsOf } from '../../headers/heif.js';
import type { Samples } from '../../pixels/samples.js';
import { hevcSignal } from './hevc.js';
import { inTurn } from './libheif.js';
import { evidenceOfLimitedRange, widenRange } from './range.js';

async function signalOf(item: Item): Promise<Signal | undefined> {
  const [tile] = tilesOf(item);
  return (
    colourBoxesOf(item).signal ??
    (tile.type === 'av01' ? av1Signal(dataOf(tile)) : inTurn(() => hevcSignal(tile)))
  );
}

/** Repeats each deep sample's high bits in its low ones, so that white is all ones. */
function fillLowBits({ channels, data }: Samples, channel: number, bits: number): void {
  if (!(data instanceof Uint16Array)) return;
  for (let at = channel; at < data.length; at += channels) {
    const sample = data[at] >> (16 - bits);
    data[at] = (sample << (16 - bits)) | (sample >> (2 * bits - 16));
  }
}

async function hasLimitedAlpha(samples: Samples, alpha: Item): Promise<boolean> {
  // HEVC that says nothing of its range is limited by default, so there the samples must show it.
  const needed = tilesOf(alpha)[0].type === 'av01' ? 0 : 1;
  return (
    evidenceOfLimitedRange(samples, samples.channels - 1) >= needed &&
    (await signalOf(alpha))?.isFullRange === false
  );
}

/** Brings the decoded samples to full range, in place, and says what they are. */
export async function asStored(samples: Samples, picture: Item, alpha: Item | undefined): Promise<Stored> {
  const coding = codingOf(tilesOf(picture)[0]);
  const { icc } = colourBoxesOf(picture);
  // A profile makes the colour tags needless, and finding them in HEVC costs a decoding.
  const signal = icc && !coding.isMonochrome ? colourBoxesOf(picture).signal : await signalOf(picture);
  const bits = coding.bits - spareBitsOf(signal);
  const { model, extras } = plainLayout(samples.channels);
  const colours = samples.channels - extras.length;
  const isLimited = coding.isMonochrome && signal?.isFullRange === false;
  for (let channel = 0; channel < samples.channels; channel++) {
    const isAlpha = channel === colours;
    if (isAlpha ? alpha && (await hasLimitedAlpha(samples, alpha)) : isLimited) widenRange(samples, channel);
    else fillLowBits(samples, channel, isAlpha ? coding.bits : bits);
  }
  const isPremultiplied = extras.length > 0 && picture.references.has('prem');
  return {
    ...samples,
    model,
    extras: isPremultiplied ? ['premultiplied alpha'] : extras,
    bits,
    icc,
    tags: signal?.tags,
    mayBeGrey: true,
  };
}
