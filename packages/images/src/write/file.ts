import { type Metadata, type Picture, toGrey } from '@fic/codec';
import { readProfile } from '../colour/icc.js';
import { srgbProfile } from '../colour/icc-writer.js';
import type { Tagged } from '../colour/interpret.js';
import { asBuffer } from '../containers/buffer.js';
import { MAX_SEGMENT_BYTES } from '../containers/jpeg.js';
import { COMMENT, type Text } from '../metadata/details.js';
import type { Origin } from '../metadata/placement.js';
import { refreshMetadata } from '../metadata/refresh.js';
import { resolutionInExif, withResolution } from '../metadata/resolution.js';
import { textsOf, withTexts } from '../metadata/texts.js';
import { type Note, type Notify, notifying } from '../notes.js';
import { flatten, hasAlpha, isGrey, toRgb, toRgba } from '../pixels/channels.js';
import { loadSharp, toSharp } from '../pixels/sharp.js';
import { profileForGrey, toSrgb } from '../tagged.js';
import type { ImageType } from '../types.js';
import {
  type Embedded,
  embedInJpeg,
  embedInPng,
  embedInTiff,
  embedInWebp,
  JPEG_ROOM,
  replaceAvifExif,
} from './embed.js';
import { checkImageSize } from './limits.js';
import { toPng } from './png.js';

const PNM_TYPES: ImageType[] = ['pgm', 'ppm', 'pnm'];
const JPEG_TYPES: ImageType[] = ['jpg', 'jpeg'];
/** These store grey as colour. */
const COLOUR_ONLY_TYPES: ImageType[] = ['webp', 'avif'];
/** High enough that a lossy format adds little to the loss that the picture already has. */
const LOSSY = { quality: 90, chromaSubsampling: '4:4:4' };

function toPnm(picture: Picture): Uint8Array[] {
  const { width, height, data } = picture;
  return [Buffer.from(`${isGrey(picture) ? 'P5' : 'P6'}\n${width} ${height}\n255\n`), data];
}

/** sharp embeds only a profile that its input has, so the input is then a PNG. */
async function toAvif(picture: Picture, { exif, xmp, icc }: Metadata): Promise<Uint8Array> {
  const sharp = await loadSharp();
  const image = icc
    ? sharp(
        Buffer.concat(embedInPng(await toPng(hasAlpha(picture) ? toRgba(picture) : toRgb(picture)), { icc })),
        { limitInputPixels: false },
      ).keepIccProfile()
    : await toSharp(picture);
  if (xmp) image.withXmp(asBuffer(xmp).toString());
  // libvips writes EXIF anew, which breaks a maker's note, so it only makes a place for ours.
  if (exif) image.withExif({ IFD0: {} });
  const file = await image.avif({ ...LOSSY, effort: 2 }).toBuffer();
  return exif ? replaceAvifExif(file, exif) : file;
}

async function toFile(
  picture: Picture,
  metadata: Embedded,
  type: ImageType,
): Promise<Uint8Array | Uint8Array[]> {
  if (type === 'pgm') return toPnm(toGrey(picture));
  if (type === 'ppm') return toPnm(toRgb(picture));
  if (type === 'pnm') return toPnm(picture);
  if (type === 'png') return embedInPng(await toPng(picture), metadata);
  if (type === 'avif') return toAvif(picture, metadata);
  const image = await toSharp(picture);
  if (type === 'webp')
    return embedInWebp(await image.webp({ lossless: true, exact: true }).toBuffer(), metadata);
  if (JPEG_TYPES.includes(type)) return embedInJpeg(await image.jpeg(LOSSY).toBuffer(), metadata);
  // sharp's default for TIFF is JPEG compression.
  return embedInTiff(await image.tiff({ compression: 'deflate' }).toBuffer(), metadata);
}

/** Why a type of file cannot hold this part of the metadata, if it cannot. */
function lackOfRoom(type: ImageType, part: keyof Metadata, { length }: Uint8Array): string | undefined {
  if (PNM_TYPES.includes(type)) return `.${type} has no place for an`;
  return JPEG_TYPES.includes(type) && length > JPEG_ROOM[part]
    ? `.${type} has no room for so large an`
    : undefined;
}

async function inColoursFor(type: ImageType, picture: Tagged, note: Notify): Promise<Tagged> {
  const icc = picture.metadata?.icc;
  if (!icc) return picture;
  const lack = lackOfRoom(type, 'icc', icc);
  if (lack) note('colours-converted', `${lack} ICC profile, so the picture is converted to sRGB`);
  else if (isGrey(picture)) {
    const suited = profileForGrey(icc, COLOUR_ONLY_TYPES.includes(type) ? 'rgb' : 'grey');
    if (suited) return { ...picture, metadata: { ...picture.metadata, icc: suited } };
  } else if (readProfile(icc)?.model === 'rgb') return picture;
  return toSrgb(picture, ({ code, message }) => note(code, message));
}

/** Whether a type of file has a place of its own for this text. Any other stays in the XMP. */
const holdsText = (type: ImageType, { keyword, text }: Text): boolean =>
  type === 'png' ||
  (JPEG_TYPES.includes(type) && keyword === COMMENT && Buffer.byteLength(text) <= MAX_SEGMENT_BYTES);

async function metadataFor(
  type: ImageType,
  picture: Tagged,
  { origin, dpi, srgb }: WriteOptions,
  note: Notify,
): Promise<Embedded> {
  const metadata: Embedded = await refreshMetadata(picture.metadata ?? {}, { ...picture, origin }, note);
  const texts = await textsOf(metadata.xmp);
  metadata.texts = texts.filter((text) => holdsText(type, text));
  if (metadata.texts.length > 0)
    metadata.xmp = await withTexts(
      metadata.xmp,
      texts.filter((text) => !holdsText(type, text)),
    );
  if (srgb && !metadata.icc && !PNM_TYPES.includes(type)) {
    if (type === 'png') metadata.srgb = true;
    else metadata.icc = srgbProfile(isGrey(picture) && !COLOUR_ONLY_TYPES.includes(type) ? 'grey' : 'rgb');
  }
  metadata.resolution = dpi ? [dpi, dpi] : resolutionInExif(metadata.exif);
  if (dpi && PNM_TYPES.includes(type)) note('metadata-dropped', `.${type} has no place for a resolution`);
  else if (dpi && (metadata.exif || !['png', ...JPEG_TYPES].includes(type)))
    metadata.exif = withResolution(metadata.exif, [dpi, dpi]);
  for (const part of ['exif', 'xmp'] as const) {
    const lack = metadata[part] && lackOfRoom(type, part, metadata[part]);
    if (!lack) continue;
    note('metadata-dropped', `${lack} ${part.toUpperCase()} record, so it is left out`);
    delete metadata[part];
  }
  return metadata;
}

export interface WriteOptions {
  /** Leaves out EXIF and XMP. A profile stays, as it says what the samples mean. */
  strip?: boolean;
  /** Converts a picture with a profile to sRGB. */
  convert?: boolean;
  /** The resolution to state, in dots an inch, in place of any in the metadata. */
  dpi?: number;
  /** Tags a picture that has no profile as sRGB, where the type of file can say so. */
  srgb?: boolean;
  /** The size that the metadata was written for, and any part that was cut from it, so that marked faces follow. */
  origin?: Omit<Origin, 'orientation'>;
  /** Hears what this type of file loses. */
  onNote?: (note: Note) => void;
}

/** The picture and its metadata as an image file, in parts. */
export async function toImageFile(
  picture: Tagged,
  type: ImageType,
  options: WriteOptions = {},
): Promise<Uint8Array[]> {
  const { strip, convert, onNote } = options;
  const note = notifying(onNote);
  checkImageSize(type, picture);
  const kept = strip ? { ...picture, metadata: { icc: picture.metadata?.icc } } : picture;
  const coloured = convert ? await toSrgb(kept, onNote) : await inColoursFor(type, kept, note);
  const metadata = await metadataFor(type, coloured, options, note);
  const losesAlpha = hasAlpha(picture) && [...PNM_TYPES, ...JPEG_TYPES].includes(type);
  if (losesAlpha) note('channel-dropped', `.${type} has no alpha, so the picture is laid on white`);
  if (type === 'pgm' && !isGrey(picture))
    note('colours-converted', '.pgm has no colour, so the picture is made grey');
  return [await toFile(losesAlpha ? flatten(coloured) : coloured, metadata, type)].flat();
}
