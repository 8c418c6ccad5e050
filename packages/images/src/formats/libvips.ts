// Decoding by sharp, and so by libvips, which is asked for the samples just as they are stored.
import { constants } from 'node:buffer';
import type { FailOnOptions, Metadata, Sharp } from 'sharp';
import { COLOUR_CHANNELS, type Model, type Stored } from '../colour/stored.js';
import { damage, unsupported } from '../errors.js';
import { blank, copyChannel, pick, type Samples } from '../pixels/samples.js';
import { type Depth, loadSharp, rawSamples } from '../pixels/sharp.js';

/** The colour spaces whose samples we take as they are. sharp converts any other, such as LogLuv, to sRGB. */
const MODELS: Record<string, Model | undefined> = {
  'b-w': 'grey',
  grey16: 'grey',
  srgb: 'rgb',
  rgb16: 'rgb',
  scrgb: 'rgb',
  cmyk: 'cmyk',
};
const DEPTH_BYTES: Record<string, number | undefined> = { uchar: 1, ushort: 2, float: 4 };
/** sharp's own limits refuse a phone's many tiles, a scanner's one long strip, and a JPEG with much to salvage. */
const UNLIMITED = ['HEIC', 'TIFF', 'JPEG'];
const UNINFORMATIVE = /^(Unknown error|Input buffer|Warning treated|bad seek|(libpng )?read error)/;

/** Rewords a decoder's failures, which run to many lines and name its inner functions. */
export async function orDamaged<T>(format: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    const message = error instanceof Error ? error.message : '';
    const causes = message
      .split('\n')
      .map((line) => line.replace(/^(Input buffer has corrupt header:\s*)?([\w ]+: )*/, '').trim());
    const cause = causes.find((line) => line && !UNINFORMATIVE.test(line));
    const isUnsupported = /Unsupported (feature|file-type)/.test(message);
    throw isUnsupported ? unsupported(`this kind of ${format} (${cause})`) : damage(format, cause);
  }
}

/** The limits on pixels and channels are our caller's to apply. */
async function start(bytes: Uint8Array, format: string, failOn: FailOnOptions, page = 0): Promise<Sharp> {
  const sharp = await loadSharp();
  return sharp(bytes, {
    failOn,
    page,
    limitInputChannels: false,
    ignoreIcc: true,
    limitInputPixels: false,
    unlimited: UNLIMITED.includes(format),
  });
}

/** In a HEIF file, this is the header of the main picture, which need not be the first. */
export async function readHeader(bytes: Uint8Array, format: string): Promise<Metadata> {
  const read = async (page?: number) =>
    orDamaged(format, (await start(bytes, format, 'none', page)).metadata());
  const first = await read();
  return first.pagePrimary ? read(first.pagePrimary) : first;
}

async function storedSamples(image: Sharp, { space, channels, depth }: Metadata): Promise<Samples> {
  if (!MODELS[space]) return pick(await rawSamples(image, 'uchar'), [0, 1, 2]);
  image.pipelineColourspace(space).toColourspace(space);
  const first = await rawSamples(image, depth as Depth);
  if (space !== 'b-w' || channels === 1) return first;
  // sharp's raw grey is one channel, so the others come one by one.
  const all = blank(first, channels);
  for (let c = 0; c < channels; c++) {
    const plane = c === 0 ? first : await rawSamples(image.extractChannel(c as 1), depth as Depth);
    copyChannel(plane, 0, all, c);
  }
  return all;
}

/** The samples, with whatever follows the colours taken for alpha. `failOn` is the least trouble that is damage. */
export async function readSamples(
  bytes: Uint8Array,
  format: string,
  failOn: FailOnOptions,
  page?: number,
): Promise<Stored> {
  const header = await readHeader(bytes, format);
  const { width, height, channels, depth, space, bitsPerSample, icc } = header;
  const sampleBytes = MODELS[space] ? DEPTH_BYTES[depth] : 1;
  if (!sampleBytes) throw unsupported(`a ${format} of ${depth} samples`, 'save it with 8 or 16 bits');
  if (width * height * channels * sampleBytes >= constants.MAX_LENGTH) {
    throw unsupported(`a ${format} this large and deep`, 'save it with 8 bits');
  }
  const samples = await orDamaged(
    format,
    storedSamples(await start(bytes, format, failOn, page ?? header.pagePrimary), header),
  );
  const model = MODELS[space] ?? 'rgb';
  const extras = samples.channels > COLOUR_CHANNELS[model] ? (['alpha'] as const) : [];
  return { ...samples, model, extras: [...extras], bits: bitsPerSample, icc };
}
