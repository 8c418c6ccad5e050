// Finds the picture among a TIFF's directories, and refuses by name what libvips cannot read or would misread.

import { Directory, PHOTOMETRIC, TAG, type Tiff } from '../../containers/tiff.js';
import { cameraRaw, damage, unsupported } from '../../errors.js';
import type { Note } from '../../notes.js';
import { type ChoosePage, GAIN_MAP_NOTE } from '../format.js';
import { hasTiledPlanes, isLab } from './samples.js';

/** Bits of the subfile type. */
const [REDUCED, MASK, DEPTH] = [1, 4, 8];
/** The older tag's value for a reduced picture. */
const OLD_REDUCED = 2;
const MAX_SUBDIRECTORIES = 16;
const MAX_CHANNELS = 16;
const LEAST_CHANNELS = { [PHOTOMETRIC.rgb]: 3, [PHOTOMETRIC.cmyk]: 4 };
const [UNSIGNED, FLOAT, UNDEFINED] = [1, 3, 4];

/** A colour filter array, and DNG's linear raw. */
const RAW_PHOTOMETRICS = [32803, 34892];
/** Sony's, Epson's, Samsung's two, Nikon's, Kodak's and Pentax's. */
const RAW_COMPRESSIONS = [32767, 32769, 32770, 32772, 34713, 65000, 65535];
/** White is zero, black is zero, RGB, palette, CMYK, YCbCr, two kinds of Lab, and the two logarithmic ones. */
const PHOTOMETRICS = [0, 1, 2, 3, 5, 6, 8, 9, 32844, 32845];

export const COMPRESSION = {
  fax: [2, 3, 4, 32771],
  jpeg: [7],
  deflate: [8, 32946],
  packBits: [32773],
  log: [34676, 34677],
};
/** Those, and none, LZW, NeXT, ThunderScan and WebP, are what sharp's libtiff was built with. */
const READABLE = [...Object.values(COMPRESSION).flat(), 1, 5, 32766, 32809, 50001];
const UNREADABLE: Record<number, string | undefined> = {
  6: 'old-style JPEG',
  32909: 'PixarLog',
  33003: 'JPEG 2000',
  33005: 'JPEG 2000',
  34661: 'JBIG',
  34712: 'JPEG 2000',
  34887: 'LERC',
  34925: 'LZMA',
  50000: 'Zstandard',
  50002: 'JPEG XL',
  52546: 'JPEG XL',
};

const area = (directory: Directory): number => directory.number(TAG.width) * directory.number(TAG.height);
const isA = (bits: number, directory: Directory): boolean => (directory.number(TAG.subfileType) & bits) !== 0;

const holdsRaw = (directory: Directory): boolean =>
  directory.fields.has(TAG.dngVersion) ||
  directory.fields.has(TAG.cfaPattern) ||
  RAW_PHOTOMETRICS.includes(directory.number(TAG.photometric)) ||
  RAW_COMPRESSIONS.includes(directory.number(TAG.compression));

/** A thumbnail may also be a JPEG that is not in strips, as in EXIF. */
const isPage = (directory: Directory): boolean =>
  !isA(REDUCED | MASK | DEPTH, directory) &&
  directory.number(TAG.oldSubfileType) !== OLD_REDUCED &&
  [TAG.stripOffsets, TAG.tileOffsets].some((tag) => directory.fields.has(tag) || directory.lost.has(tag));

/** The chosen page at its full size, and notes on the rest. Camera raw, which starts with a thumbnail, is refused. */
export function findPicture(tiff: Tiff, choose: ChoosePage): { picture: Directory; notes: Note[] } {
  const { first } = tiff;
  const chain = tiff.chain();
  const below = first
    .numbers(TAG.subDirectories)
    .slice(0, MAX_SUBDIRECTORIES)
    .map((start) => new Directory(tiff, start));
  const larger = below.find((directory) => area(directory) > area(first));
  if ([...chain, ...below].some(holdsRaw) || (larger && first.fields.has(TAG.make))) throw cameraRaw();

  const pages = [...(larger && !isPage(first) ? [larger] : []), ...chain.filter(isPage)];
  const page = pages[choose(pages.length, 'page')] ?? first;
  const picture = page === first ? (larger ?? first) : page;
  const notes: Note[] = chain.some((directory) => isA(DEPTH, directory)) ? [GAIN_MAP_NOTE] : [];
  if (tiff.uint(chain[chain.length - 1].linkAt, tiff.word) >= tiff.file.length)
    notes.push({ code: 'damaged', message: 'it points past its end to a further page, which is lost' });
  if (isA(REDUCED, picture))
    notes.push({ code: 'part-dropped', message: 'the file holds only a reduced copy of its picture' });
  if (chain.some((directory) => isA(MASK, directory)))
    notes.push({ code: 'channel-dropped', message: 'its transparency mask is left out' });
  return { picture, notes };
}

function refuseSamples(picture: Directory): void {
  const [bits = 1, ...otherBits] = picture.numbers(TAG.bitsPerSample);
  const format = picture.number(TAG.sampleFormat, UNSIGNED);
  const channels = picture.number(TAG.samplesPerPixel, 1);
  const refuse = (kind: string): never => {
    throw unsupported(`a TIFF of ${kind}`, 'save it with 8 or 16 bits');
  };
  if (channels > MAX_CHANNELS) throw unsupported(`a TIFF of ${channels} channels`);
  if (channels < (LEAST_CHANNELS[picture.number(TAG.photometric)] ?? 1))
    throw damage('TIFF', 'it has too few channels for its colours');
  if (otherBits.some((other) => other !== bits)) refuse('channels of different depths');
  if (format === FLOAT) {
    if (bits !== 16 && bits !== 32) refuse(`${bits}-bit floating-point samples`);
    if (isLab(picture)) refuse('floating-point Lab');
    // Measurements, not light: there is no telling which values are black and white.
    const isGrey = picture.number(TAG.photometric) <= PHOTOMETRIC.grey;
    if (isGrey && !picture.fields.has(TAG.icc)) refuse('grey floating-point samples without a profile');
  } else if (format !== UNSIGNED && format !== UNDEFINED) refuse('signed or complex samples');
  else if (![8, 16, ...(channels === 1 ? [1, 2, 4] : [])].includes(bits)) refuse(`${bits}-bit samples`);
}

export function refuseUnsupported(picture: Directory): void {
  const compression = picture.number(TAG.compression, 1);
  if (!READABLE.includes(compression)) {
    const name = UNREADABLE[compression] ?? `type ${compression}`;
    throw unsupported(`a TIFF with ${name} compression`, 'save it with Deflate or LZW');
  }
  const photometric = picture.number(TAG.photometric);
  if (!PHOTOMETRICS.includes(photometric))
    throw unsupported(`a TIFF of colour model ${photometric}`, 'save it as RGB');
  // libvips converts YCbCr only where it is JPEG-coded or subsampled, and would pass the rest off as RGB.
  const isFullChroma = picture.numbers(TAG.chromaSubsampling).join() === '1,1';
  if (photometric === PHOTOMETRIC.yCbCr && isFullChroma && !COMPRESSION.jpeg.includes(compression)) {
    throw unsupported('a TIFF of plain YCbCr', 'save it as RGB');
  }
  if (hasTiledPlanes(picture) && photometric === PHOTOMETRIC.yCbCr)
    throw unsupported('a TIFF of YCbCr in tiles of separate planes', 'save it as RGB');
  if (!COMPRESSION.log.includes(compression)) refuseSamples(picture);
}
