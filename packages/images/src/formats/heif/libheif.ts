// sharp's binary parses a HEIC's container but has no HEVC decoder, so libheif-js supplies the pixels.
import { createRequire } from 'node:module';
import { asBuffer } from '../../containers/buffer.js';
import type { Integers } from '../../pixels/samples.js';

type Failure = { code: unknown; message: string };
type Pointer = { code?: undefined };
type Plane = { width: number; height: number; stride: number; bits_per_pixel: number; data: Uint8Array };

export interface Heap {
  HEAPU8: Uint8Array;
  _malloc(bytes: number): number;
  _free(pointer: number): void;
}

/** The part of libheif's C interface that we call. The package's own wrapper prints to standard output. */
interface Libheif extends Heap {
  heif_error_code: { heif_error_Ok: unknown };
  heif_colorspace: { heif_colorspace_RGB: unknown };
  heif_chroma: Record<string, unknown>;
  heif_context_alloc(): Pointer;
  heif_context_free(context: Pointer): void;
  heif_context_read_from_memory(context: Pointer, bytes: Uint8Array): Failure;
  heif_js_context_get_primary_image_handle(context: Pointer): Pointer | Failure;
  heif_image_handle_release(handle: Pointer): void;
  heif_js_decode_image2(
    handle: Pointer,
    colourspace: unknown,
    chroma: unknown,
  ): Promise<{ image: Pointer & { $$: { ptr: number } }; channels: Plane[] } | Failure>;
  heif_image_release(image: Pointer): void;
  _heif_image_get_decoding_warnings(image: number, first: 0, list: number, room: number): number;
}

/** The caller says which of its many functions it wants. */
export const loadLibheif = <Api>(): Api => createRequire(import.meta.url)('libheif-js/wasm-bundle');

/** A warning is a code, a subcode and a pointer to its words. */
const WARNING_BYTES = 12;
/** The subcodes for colour tags that are unknown, or that differ between the container and the coded data. */
const HARMLESS = [133, 134, 135, 152];

const isFailure = (value: object): value is Failure => 'code' in value;

function succeeded<T extends object>(value: T | Failure): T {
  if (isFailure(value)) throw new Error(value.message);
  return value;
}

export interface Layout {
  hasAlpha: boolean;
  isDeep: boolean;
}

/** Deep samples go to the high bits, where libvips puts those of an AVIF. */
function copyRows(plane: Plane, { hasAlpha, isDeep }: Layout): Integers {
  const { width, height, stride, bits_per_pixel: bits } = plane;
  const channels = hasAlpha ? 4 : 3;
  const data = new (isDeep ? Uint16Array : Uint8Array)(width * height * channels);
  const [bytes, length] = [asBuffer(data), data.byteLength / height];
  for (let y = 0; y < height; y++)
    bytes.set(plane.data.subarray(y * stride, y * stride + length), y * length);
  if (isDeep) for (let i = 0; i < data.length; i++) data[i] <<= 16 - bits;
  return { width, height, channels, data };
}

/** libheif leaves a broken tile blank, and only warns. */
function hasBrokenTile(heif: Libheif, image: number): boolean {
  const count = heif._heif_image_get_decoding_warnings(image, 0, 0, 0);
  const list = heif._malloc(count * WARNING_BYTES);
  heif._heif_image_get_decoding_warnings(image, 0, list, count);
  const memory = asBuffer(heif.HEAPU8);
  const subcodes = Array.from({ length: count }, (_, i) => memory.readInt32LE(list + i * WARNING_BYTES + 4));
  heif._free(list);
  return subcodes.some((subcode) => !HARMLESS.includes(subcode));
}

async function decodePrimary(bytes: Uint8Array, layout: Layout, salvage: boolean): Promise<Integers> {
  const heif = loadLibheif<Libheif>();
  const context = heif.heif_context_alloc();
  let handle: Pointer | undefined;
  try {
    const status = heif.heif_context_read_from_memory(context, bytes);
    if (status.code !== heif.heif_error_code.heif_error_Ok) throw new Error(status.message);
    handle = succeeded<Pointer>(heif.heif_js_context_get_primary_image_handle(context));
    const names = layout.isDeep ? ['RRGGBB_LE', 'RRGGBBAA_LE'] : ['RGB', 'RGBA'];
    const chroma = heif.heif_chroma[`heif_chroma_interleaved_${names[Number(layout.hasAlpha)]}`];
    const decoded = succeeded(
      await heif.heif_js_decode_image2(handle, heif.heif_colorspace.heif_colorspace_RGB, chroma),
    );
    const samples = copyRows(decoded.channels[0], layout);
    const isBroken = hasBrokenTile(heif, decoded.image.$$.ptr);
    heif.heif_image_release(decoded.image);
    if (isBroken && !salvage) throw new Error('a tile is corrupt');
    return samples;
  } finally {
    if (handle) heif.heif_image_handle_release(handle);
    heif.heif_context_free(context);
  }
}

/** Decoding waits for the one before, because a decoded image is a view of memory that the next may move. */
let queue: Promise<unknown> = Promise.resolve();

export function inTurn<T>(work: () => T | Promise<T>): Promise<T> {
  const done = queue.then(work);
  queue = done.then(
    () => {},
    () => {},
  );
  return done;
}

export const decodeHevc = (bytes: Uint8Array, layout: Layout, salvage: boolean): Promise<Integers> =>
  inTurn(() => decodePrimary(bytes, layout, salvage));
