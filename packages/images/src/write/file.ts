import { type Metadata, type Picture, toGrey } from '@fic/codec';
import { asBuffer } from '../containers/bytes.js';
import { readProfile } from '../meaning/icc.js';
import { refreshMetadata } from '../metadata/refresh.js';
import { type Note, type Notify, notifying } from '../notes.js';
import { flatten, hasAlpha, isGrey, toRgb } from '../pixels/channels.js';
import { loadSharp, toSharp } from '../pixels/sharp.js';
import { type Tagged, toSrgb } from '../tagged.js';
import type { ImageType } from '../types.js';
import { embedInJpeg, embedInPng, embedInTiff, embedInWebp, JPEG_ROOM } from './embed.js';
import { checkImageSize } from './limits.js';
import { toPng } from './png.js';

const PNM_TYPES: ImageType[] = ['pgm', 'ppm', 'pnm'];
const JPEG_TYPES: ImageType[] = ['jpg', 'jpeg'];
/** High enough that a lossy format adds little to the loss that the picture already has. */
const LOSSY = { quality: 90, chromaSubsampling: '4:4:4' };
/** What EXIF says when it does not know. */
const UNKNOWN_DPI = 72;

function toPnm(picture: Picture): Uint8Array[] {
  const { width, height, data } = picture;
  return [Buffer.from(`${isGrey(picture) ? 'P5' : 'P6'}\n${width} ${height}\n255\n`), data];
}

/** sharp embeds only what its input has, so the input is then a PNG. */
async function toAvif(picture: Picture, metadata: Metadata): Promise<Uint8Array> {
  const settings = { ...LOSSY, effort: 2 };
  if (Object.keys(metadata).length === 0) return (await toSharp(picture)).avif(settings).toBuffer();
  const sharp = await loadSharp();
  const image = sharp(Buffer.concat(embedInPng(await toPng(picture), metadata)), { limitInputPixels: false });
  // libvips writes the EXIF anew, and for a missing resolution would claim 25.4 dpi.
  if (metadata.exif) image.keepExif().withDensity((await image.metadata()).density ?? UNKNOWN_DPI);
  if (metadata.xmp) image.withXmp(asBuffer(metadata.xmp).toString());
  if (metadata.icc) image.keepIccProfile();
  return image.avif(settings).toBuffer();
}

async function toFile(
  picture: Picture,
  metadata: Metadata,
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
  // Some types store grey as colour, for which a grey profile would be wrong.
  return lack || isGrey(picture) || readProfile(icc)?.model !== 'rgb'
    ? toSrgb(picture, ({ code, message }) => note(code, message))
    : picture;
}

function metadataFor(type: ImageType, picture: Tagged, note: Notify): Metadata {
  const metadata = refreshMetadata(picture.metadata ?? {}, picture, note);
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
  const metadata = metadataFor(type, coloured, note);
  const losesAlpha = hasAlpha(picture) && [...PNM_TYPES, ...JPEG_TYPES].includes(type);
  if (losesAlpha) note('channel-dropped', `.${type} has no alpha, so the picture is laid on white`);
  if (type === 'pgm' && !isGrey(picture))
    note('colours-converted', '.pgm has no colour, so the picture is made grey');
  return [await toFile(losesAlpha ? flatten(coloured) : coloured, metadata, type)].flat();
}
