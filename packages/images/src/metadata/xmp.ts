// XMP is XML in which a property is either an attribute or an element. Edits leave every other byte as it is.
import { asBuffer, latin1 } from '../containers/bytes.js';
import type { Described } from './exif.js';

/** Thumbnails, and pointers to what was appended to the original file: gain maps, films and more XMP. */
const STALE = [
  'xmp:Thumbnails',
  'xap:Thumbnails',
  'xmpNote:HasExtendedXMP',
  'Container:Directory',
  'hdrgm:Version',
  'GCamera:MotionPhoto',
  'GCamera:MicroVideo',
  'GImage:Data',
];

const attribute = (name: string): RegExp => new RegExp(`(\\s${name}\\s*=\\s*)(?:"[^"]*"|'[^']*')`, 'g');

/** Rewrites each element of that name from its opening tag, to which `change` is given. */
function changeElements(xml: string, name: string, change: (opening: string) => string): string {
  const closing = `</${name}>`;
  const parts = xml.split(closing);
  const opening = new RegExp(`<${name}(?:\\s[^<>]*)?(?<!/)>`);
  return parts.reduce((done, part, index) => {
    if (index === parts.length - 1) return done + part;
    const found = opening.exec(part);
    return done + (found ? part.slice(0, found.index) + change(found[0]) : part + closing);
  }, '');
}

const set = (xml: string, name: string, value: number): string =>
  changeElements(
    xml.replace(attribute(name), `$1"${value}"`),
    name,
    (opening) => `${opening}${value}</${name}>`,
  );

const remove = (xml: string, name: string): string =>
  changeElements(xml.replace(attribute(name), ''), name, () => '');

/** A copy that is true of this upright picture. */
export function refreshXmp(xmp: Uint8Array, { width, height, hasProfile }: Described): Uint8Array {
  const values = {
    'tiff:Orientation': 1,
    'tiff:ImageWidth': width,
    'tiff:ImageLength': height,
    'exif:PixelXDimension': width,
    'exif:PixelYDimension': height,
    ...(!hasProfile && { 'exif:ColorSpace': 1 }),
  };
  // Latin-1 maps bytes to characters one to one, so UTF-8 passes through unharmed.
  let xml = asBuffer(xmp).toString('latin1', 0, xmp.findLastIndex((byte) => byte !== 0) + 1);
  for (const [name, value] of Object.entries(values)) xml = set(xml, name, value);
  for (const name of [...STALE, ...(hasProfile ? [] : ['photoshop:ICCProfile'])]) xml = remove(xml, name);
  return latin1(xml);
}
