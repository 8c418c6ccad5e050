// Changes to a copy of a HEIF file, so that libheif reads it rightly. No item's data moves.

import { boxesIn, findBox, toBox, VERSION_BYTES } from '../../containers/boxes.js';
import { asBuffer } from '../../containers/buffer.js';
import { bigEndian } from '../../containers/bytes.js';
import { type Heif, type Item, itemEntries, type Property, readHeif } from '../../containers/heif.js';
import { withItemData } from '../../containers/heif-writer.js';
import { firstFrames, tracksOf } from '../../containers/tracks.js';
import { damage } from '../../errors.js';

const TRANSFORMS = ['clap', 'irot', 'imir'];
const ESSENTIAL = 0x8000;
const MAX_PROPERTIES = 255;

const transformsOf = ({ properties }: Item): Property[] =>
  properties.filter(({ type }) => TRANSFORMS.includes(type));

/** A property association box, of the version and flags that give its fields their widest form. */
function toAssociations(items: Item[], propertiesOf: (item: Item) => Property[]): Uint8Array {
  const rows = items
    .toSorted((a, b) => a.id - b.id)
    .flatMap((item) => {
      const links = propertiesOf(item)
        .slice(0, MAX_PROPERTIES)
        .map(({ index, essential }) => index | (essential ? ESSENTIAL : 0));
      return [bigEndian(4, item.id), Buffer.of(links.length), bigEndian(2, ...links)];
    });
  return toBox('ipma', [Buffer.of(1, 0, 0, 1), bigEndian(4, items.length), ...rows]);
}

/** Older writers crop, turn and mirror only the colours, and mean the alpha to follow. libheif leaves it as it is. */
export function metaWithAlphaFollowing(
  { meta, items }: Heif,
  primary: Item,
  alpha: Item,
): Uint8Array | undefined {
  const [size, alphaSize] = [primary, alpha].map(({ properties }) => findBox(properties, 'ispe')?.join());
  const transforms = transformsOf(primary);
  if (transforms.length === 0 || transformsOf(alpha).length > 0 || (alphaSize ?? size) !== size)
    return undefined;
  const links = toAssociations(items, (item) => [...item.properties, ...(item === alpha ? transforms : [])]);
  const properties = toBox('ipco', [findBox(meta, 'iprp', 'ipco') ?? Buffer.alloc(0)]);
  const boxes = meta.map(({ type, whole }) => (type === 'iprp' ? toBox(type, [properties, links]) : whole));
  return toBox('meta', [Buffer.alloc(VERSION_BYTES), ...boxes]);
}

/** The file as a still picture of the given brand, which libvips wants, and with its alpha in place. */
export function asStillPicture(file: Buffer, brand: string, meta: Uint8Array | undefined): Buffer {
  const boxes = boxesIn(file);
  const length = boxes.reduce((sum, { whole }) => sum + whole.length, 0);
  const copy = Buffer.concat(meta ? [file.subarray(0, length), meta] : [file]);
  let at = 0;
  for (const { type, whole, data } of boxes) {
    if (type === 'ftyp')
      copy.write(
        asBuffer(data)
          .toString('latin1')
          .replace(/^.{4}|avis|msf1|hevc/gs, brand),
        at + 8,
        'latin1',
      );
    if (type === 'moov' || (type === 'meta' && meta)) copy.write('free', at + 4);
    // The last box may have said that it runs to the end of the file.
    if (meta && whole.length === data.length + 8) copy.writeUInt32BE(whole.length, at);
    at += whole.length;
  }
  return copy;
}

/** Yields one copy of the file again and again, each time with another item as its main picture. */
export function* eachAsPrimary(file: Uint8Array, items: Item[]): Generator<Buffer> {
  const copy = Buffer.from(file);
  const { meta } = readHeif(copy);
  // An item's flags only say that it is hidden, as tiles are and the main picture cannot be.
  for (const { data } of itemEntries(meta)) data.subarray(1, VERSION_BYTES).fill(0);
  const field = findBox(meta, 'pitm')?.subarray(VERSION_BYTES, VERSION_BYTES + 4);
  for (const { id } of items) {
    field?.set(bigEndian(field.length, id));
    yield copy;
  }
}

/** The file with a later frame of its sequence as its still picture. AV1's decoder shows the last frame that it is given. */
export function atFrame(file: Uint8Array, heif: Heif, alpha: Item | undefined, frame: number): Uint8Array {
  const extents = heif.items.flatMap((item) => item.extents);
  // Each item's data is copied. Pictures may share theirs, but not many times over.
  if (extents.reduce((sum, { start, end }) => sum + end - start, 0) > 4 * file.length)
    throw damage('AVIF', 'its items overlap');
  const tracks = tracksOf(heif.boxes);
  return withItemData(heif, (item) => {
    if (item !== heif.primary && item !== alpha) return undefined;
    const track = tracks.find(({ isAuxiliary }) => isAuxiliary === (item === alpha));
    return track && firstFrames(file, track, frame + 1);
  });
}
