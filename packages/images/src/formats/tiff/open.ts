import { COLOUR_CHANNELS, type ColourTags, type Extra, type Stored } from '../../colour/stored.js';
import { type Directory, PHOTOMETRIC, TAG, Tiff } from '../../containers/tiff.js';
import { LAYOUT_TAGS } from '../../containers/tiff-writer.js';
import { CUT_SHORT, damage } from '../../errors.js';
import { resolutionIn } from '../../metadata/resolution.js';
import { exifOfTiff } from '../../metadata/tiff.js';
import type { ChoosePage, OpenImage } from '../format.js';
import { readHeader } from '../libvips.js';
import { COMPRESSION, findPicture, refuseUnsupported } from './directories.js';
import { bareFile, isLab, readTiffSamples } from './samples.js';
import { checkStrips } from './strips.js';

const EXTRAS: Extra[] = ['other', 'premultiplied alpha', 'alpha'];

/** Old writers of RGBA did not name the fourth channel. */
function extrasOf(picture: Directory, { model, channels }: Pick<Stored, 'model' | 'channels'>): Extra[] {
  const count = channels - COLOUR_CHANNELS[model];
  const named = picture.numbers(TAG.extraSamples).map((kind) => EXTRAS[kind] ?? 'other');
  return Array.from({ length: count }, (_, i) => named[i] ?? (count === 1 ? 'alpha' : 'other'));
}

function colourTags(picture: Directory): ColourTags {
  const chromaticities = [TAG.whitePoint, TAG.primaries].flatMap((tag) => picture.numbers(tag));
  const last = 2 ** picture.number(TAG.bitsPerSample) - 1;
  const table = picture.numbers(TAG.transferFunction);
  return {
    primaries: chromaticities.length === 8 ? chromaticities : undefined,
    transfer: table.length > last && last > 0 ? (v) => table[Math.round(v * last)] / 0xffff : undefined,
  };
}

/** A palette has 16 bits an entry, which most writers fill from 8. */
function hasDeepPalette(picture: Directory): boolean {
  const isShallow = (entry: number): boolean => entry < 256 || entry % 256 === 0 || entry % 257 === 0;
  return (
    picture.number(TAG.photometric) === PHOTOMETRIC.palette &&
    !picture.numbers(TAG.colourMap).every(isShallow)
  );
}

export async function openTiff(bytes: Uint8Array, choose: ChoosePage): Promise<OpenImage> {
  const tiff = new Tiff(bytes);
  const { picture, notes } = findPicture(tiff, choose);
  const isCut = picture.linkAt > tiff.file.length;
  if (isCut || LAYOUT_TAGS.some((tag) => picture.lost.has(tag))) throw damage('TIFF', CUT_SHORT);
  refuseUnsupported(picture);
  const file = bareFile(picture);
  const { width, height } = await readHeader(file, 'TIFF');
  const icc = picture.lost.has(TAG.icc) ? new Uint8Array() : picture.bytes(TAG.icc);
  const compression = picture.number(TAG.compression);
  if (isLab(picture)) notes.push({ code: 'colours-converted', message: 'Lab is converted to RGB' });
  if (COMPRESSION.log.includes(compression))
    notes.push({ code: 'colours-converted', message: 'logarithmic HDR is clipped' });
  // Of damage in these, libtiff only warns.
  const warns = [...COMPRESSION.fax, ...COMPRESSION.packBits].includes(compression);
  const { exif, dropped } = exifOfTiff(picture);
  return {
    width,
    height,
    orientation: picture.number(TAG.orientation, 1),
    exif,
    details: () => ({
      xmp: picture.bytes(TAG.xmp),
      resolution: resolutionIn(picture),
      dropped: [...dropped, ...(picture.fields.has(TAG.iptc) ? ['IPTC record'] : [])],
    }),
    notes,
    async read(salvage) {
      if (!salvage) await checkStrips(picture);
      const stored = await readTiffSamples(picture, file, salvage ? 'none' : warns ? 'warning' : 'error');
      return {
        ...stored,
        ...(!isLab(picture) && { icc, tags: colourTags(picture) }),
        ...(hasDeepPalette(picture) && { bits: 16 }),
        extras: extrasOf(picture, stored),
        pixelAspect: picture.number(TAG.yResolution) / picture.number(TAG.xResolution),
      };
    },
  };
}
