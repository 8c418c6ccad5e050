// What libheif does not tell of an HEVC picture: whether its data has a hole, and the colour tags inside it.
import { findBox } from '../../containers/boxes.js';
import { asBuffer } from '../../containers/buffer.js';
import { Bits } from '../../containers/bytes.js';
import { dataOf, type Item } from '../../containers/heif.js';
import type { Signal } from '../../headers/av1.js';
import { type Heap, loadLibheif } from './libheif.js';

/** A picture as an item holds it: an `hvcC` property, and data. */
interface Coded {
  configuration: Buffer;
  data: Buffer;
}

const codedOf = (tile: Item): Coded => ({
  configuration: asBuffer(findBox(tile.properties, 'hvcC') ?? new Uint8Array()),
  data: asBuffer(dataOf(tile)),
});

/** The part of libde265's C interface that we call. */
interface De265 extends Heap {
  _de265_new_decoder(): number;
  _de265_free_decoder(decoder: number): void;
  _de265_push_NAL(decoder: number, data: number, length: number, ...timeAndUser: number[]): number;
  _de265_flush_data(decoder: number): number;
  _de265_decode(decoder: number, more: 0): number;
  _de265_get_next_picture(decoder: number): number;
  _de265_get_image_full_range_flag(picture: number): number;
  _de265_get_image_colour_primaries(picture: number): number;
  _de265_get_image_transfer_characteristics(picture: number): number;
}

/** Where `hvcC` gives the width of the data's lengths, and where its parameter sets start. */
const [LENGTH_SIZE_AT, PARAMETERS_AT] = [21, 22];
/** Three zeros already break the rules, but a writer may pad a NAL unit with a few. */
const ZERO_RUN = Buffer.alloc(16);

/** One NAL unit, behind its length. */
function takeUnit(bits: Bits, bytes: Buffer, lengthBits: number): Buffer {
  const length = bits.take(lengthBits);
  bits.skip(8 * length);
  return bytes.subarray(bits.position / 8 - length, bits.position / 8);
}

function parameterSets(configuration: Buffer): Buffer[] {
  const bits = new Bits(configuration);
  bits.skip(8 * PARAMETERS_AT);
  const lists = bits.list(bits.take(8), () => {
    bits.skip(8);
    return bits.list(bits.take(16), () => takeUnit(bits, configuration, 16));
  });
  return lists.flat();
}

/** Undefined if a NAL unit runs past the end. */
function unitsOf({ configuration, data }: Coded): Buffer[] | undefined {
  const bits = new Bits(data);
  const units = bits.list(Infinity, () =>
    takeUnit(bits, data, 8 * ((configuration[LENGTH_SIZE_AT] & 3) + 1)),
  );
  return bits.left < 0 ? undefined : units;
}

/** HEVC escapes every run of zeros, and its decoder would paint over one in silence. */
export function isValidHevc(tile: Item): boolean {
  const coded = codedOf(tile);
  return !coded.data.includes(ZERO_RUN) && unitsOf(coded) !== undefined;
}

/** This costs a decoding, and is for the rare file whose container says nothing of its colours. */
export function hevcSignal(tile: Item): Signal | undefined {
  if (!isValidHevc(tile)) return undefined;
  const coded = codedOf(tile);
  const de265 = loadLibheif<De265>();
  const units = [...parameterSets(coded.configuration), ...(unitsOf(coded) ?? [])];
  const decoder = de265._de265_new_decoder();
  try {
    for (const unit of units) {
      const pointer = de265._malloc(unit.length);
      de265.HEAPU8.set(unit, pointer);
      de265._de265_push_NAL(decoder, pointer, unit.length, 0, 0, 0);
      de265._free(pointer);
    }
    de265._de265_flush_data(decoder);
    // Each call takes one NAL unit or one slice.
    for (let calls = 2 * units.length + 2; calls > 0; calls--) {
      de265._de265_decode(decoder, 0);
      const picture = de265._de265_get_next_picture(decoder);
      if (!picture) continue;
      return {
        tags: {
          primaries: de265._de265_get_image_colour_primaries(picture) || undefined,
          transfer: de265._de265_get_image_transfer_characteristics(picture) || undefined,
        },
        isFullRange: de265._de265_get_image_full_range_flag(picture) !== 0,
      };
    }
    return undefined;
  } finally {
    de265._de265_free_decoder(decoder);
  }
}
