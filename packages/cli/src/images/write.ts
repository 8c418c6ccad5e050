import { type Metadata, type Picture, toGrey } from '@fic/codec';
import { blaming } from '../errors.js';
import { outputName, outputType, writeOutput } from '../io/output.js';
import { asBuffer } from './containers/bytes.js';
import { embedInJpeg, embedInPng, embedInTiff, embedInWebp, JPEG_ROOM } from './embed.js';
import { checkImageSize } from './limits.js';
import { readProfile } from './meaning/icc.js';
import type { Note } from './meaning/stored.js';
import { refreshMetadata } from './metadata/refresh.js';
import { flatten, hasAlpha, isGrey, toRgb } from './pixels/channels.js';
import { loadSharp, toSharp } from './pixels/sharp.js';
import { toPng } from './png.js';
import { type Tagged, toSrgb } from './tagged.js';
import { IMAGE_TYPES, type ImageType } from './types.js';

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

async function inColoursFor(type: ImageType, picture: Tagged, note: Note): Promise<Tagged> {
  const icc = picture.metadata?.icc;
  if (!icc) return picture;
  const lack = lackOfRoom(type, 'icc', icc);
  if (lack) note(`${lack} ICC profile, so the picture is converted to sRGB`);
  // Some types store grey as colour, for which a grey profile would be wrong.
  return lack || isGrey(picture) || readProfile(icc)?.model !== 'rgb' ? toSrgb(picture, note) : picture;
}

function metadataFor(type: ImageType, picture: Tagged, note: Note): Metadata {
  const metadata = refreshMetadata(picture.metadata ?? {}, picture, note);
  for (const part of ['exif', 'xmp'] as const) {
    const lack = metadata[part] && lackOfRoom(type, part, metadata[part]);
    if (!lack) continue;
    note(`${lack} ${part.toUpperCase()} record, so it is left out`);
    delete metadata[part];
  }
  return metadata;
}

/** Writes the picture and its metadata. The path's extension names the type, and `note` hears what that loses. */
export function writeImage(
  path: string,
  picture: Tagged,
  note?: Note,
  type = outputType(path, IMAGE_TYPES),
): Promise<void> {
  const name = outputName(path);
  const tell: Note = (text) => note?.(`${name}: ${text}`);
  return blaming(name, async () => {
    checkImageSize(path, picture, type);
    const coloured = await inColoursFor(type, picture, tell);
    const metadata = metadataFor(type, coloured, tell);
    const losesAlpha = hasAlpha(picture) && [...PNM_TYPES, ...JPEG_TYPES].includes(type);
    if (losesAlpha) tell(`.${type} has no alpha, so the picture is laid on white`);
    if (type === 'pgm' && !isGrey(picture)) tell('.pgm has no colour, so the picture is made grey');
    await writeOutput(path, await toFile(losesAlpha ? flatten(coloured) : coloured, metadata, type));
  });
}
