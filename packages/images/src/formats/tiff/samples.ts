// libvips gets a TIFF with the picture as its only page, and with nothing that it would act on or warn of.
import type { FailOnOptions } from 'sharp';
import { CONVERTED_LAB, labToRgb } from '../../colour/lab.js';
import type { Model, Stored } from '../../colour/stored.js';
import { type Directory, PHOTOMETRIC, TAG, UNASSOCIATED_ALPHA } from '../../containers/tiff.js';
import { appendDirectory, type Entries, entriesOf, LAYOUT_TAGS } from '../../containers/tiff-writer.js';
import { blank, copyChannel, type Samples, whiteOf } from '../../pixels/samples.js';
import { readSamples } from '../libvips.js';

const SEPARATE_PLANES = 2;

type Decoded = Omit<Stored, 'extras'>;

export const isLab = (picture: Directory): boolean =>
  [PHOTOMETRIC.lab, PHOTOMETRIC.iccLab].includes(picture.number(TAG.photometric));

const channelsOf = (picture: Directory): number => picture.number(TAG.samplesPerPixel, 1);

/** libvips reads separate planes only from strips. */
export const hasTiledPlanes = (picture: Directory): boolean =>
  picture.fields.has(TAG.tileOffsets) &&
  picture.number(TAG.planarConfiguration) === SEPARATE_PLANES &&
  channelsOf(picture) > 1;

/** libvips would convert Lab with the wrong white, and sharp gives at most four channels of grey. */
const needsPlainLayout = (picture: Directory): boolean =>
  isLab(picture) ||
  hasTiledPlanes(picture) ||
  (picture.number(TAG.photometric) <= PHOTOMETRIC.grey && channelsOf(picture) > 4);

/** The layout of plain grey or RGB with this many channels, whose samples libvips passes on as they are. */
function plainEntries(picture: Directory, channels: number): Entries {
  const entries = entriesOf(picture, LAYOUT_TAGS);
  const colours = channels < 3 ? 1 : 3;
  entries
    .set(TAG.photometric, [colours === 1 ? PHOTOMETRIC.grey : PHOTOMETRIC.rgb])
    .set(TAG.samplesPerPixel, [channels]);
  for (const tag of [TAG.bitsPerSample, TAG.sampleFormat]) entries.set(tag, [picture.number(tag, 1)]);
  entries.delete(TAG.extraSamples);
  return channels > colours
    ? entries.set(TAG.extraSamples, Array(channels - colours).fill(UNASSOCIATED_ALPHA))
    : entries;
}

function planeEntries(picture: Directory, plane: number): Entries {
  const entries = plainEntries(picture, 1);
  entries.delete(TAG.planarConfiguration);
  for (const tag of [TAG.tileOffsets, TAG.tileBytes]) {
    const all = picture.numbers(tag);
    const count = Math.ceil(all.length / channelsOf(picture));
    entries.set(tag, all.slice(plane * count, (plane + 1) * count));
  }
  return entries;
}

function entriesFor(picture: Directory, plane: number): Entries {
  if (hasTiledPlanes(picture)) return planeEntries(picture, plane);
  if (needsPlainLayout(picture)) return plainEntries(picture, channelsOf(picture));
  const entries = entriesOf(picture, LAYOUT_TAGS);
  const extras = picture.numbers(TAG.extraSamples);
  return extras.length > 0 ? entries.set(TAG.extraSamples, extras.fill(UNASSOCIATED_ALPHA)) : entries;
}

export const bareFile = (picture: Directory, plane = 0): Buffer =>
  appendDirectory([picture.tiff.file], entriesFor(picture, plane));

async function joinPlanes(picture: Directory, first: Samples, failOn: FailOnOptions): Promise<Samples> {
  const all = blank(first, channelsOf(picture));
  for (let plane = 0; plane < all.channels; plane++)
    copyChannel(
      plane === 0 ? first : await readSamples(bareFile(picture, plane), 'TIFF', failOn),
      0,
      all,
      plane,
    );
  return all;
}

function fromLab(
  picture: Directory,
  { width, height, channels, data, bits }: Samples & { bits?: number },
): Decoded {
  const colours = channels < 3 ? 1 : 3;
  const white = picture.numbers(TAG.whitePoint);
  const options = {
    colours,
    isSigned: picture.number(TAG.photometric) === PHOTOMETRIC.lab,
    white: white.length === 2 && white.every((v) => v > 0.2 && v < 0.5) ? white : undefined,
  };
  // Floating-point Lab has been refused.
  const rgb = labToRgb({ width, height, channels, data: data as Uint8Array | Uint16Array }, options);
  return { ...rgb, model: colours === 1 ? 'grey' : 'rgb', bits, tags: CONVERTED_LAB };
}

/** `file` is the picture's `bareFile`. */
export async function readTiffSamples(
  picture: Directory,
  file: Buffer,
  failOn: FailOnOptions,
): Promise<Decoded> {
  const first = await readSamples(file, 'TIFF', failOn);
  if (!needsPlainLayout(picture)) return first;
  const bits = picture.number(TAG.bitsPerSample);
  const samples = { ...(hasTiledPlanes(picture) ? await joinPlanes(picture, first, failOn) : first), bits };
  if (isLab(picture)) return fromLab(picture, samples);
  const photometric = picture.number(TAG.photometric);
  if (photometric === PHOTOMETRIC.whiteIsZero) {
    const { channels, data } = samples;
    const white = whiteOf(samples);
    for (let at = 0; at < data.length; at += channels) data[at] = white - data[at];
  }
  const model: Model =
    photometric <= PHOTOMETRIC.grey ? 'grey' : photometric === PHOTOMETRIC.cmyk ? 'cmyk' : 'rgb';
  return { ...samples, model };
}
