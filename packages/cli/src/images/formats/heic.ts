// sharp's binary parses a HEIC's container but has no HEVC decoder, so libheif-js supplies the pixels.
import { createRequire } from 'node:module';
import type { Picture } from '@fic/codec';
import { greyIfNeutral } from '../pixels/channels.js';
import { loadSharp } from '../pixels/sharp.js';
import { notesOn, orDamaged } from './common.js';
import type { OpenImage } from './format.js';
import { applyProfile } from './profile.js';

type Failure = { code: unknown; message: string };
type Pointer = { code?: undefined };
type Plane = { width: number; height: number; stride: number; data: Uint8Array };

/** The part of libheif's C interface that we call. The package's own wrapper prints to standard output. */
interface Libheif {
  heif_error_code: { heif_error_Ok: unknown };
  heif_colorspace: { heif_colorspace_RGB: unknown };
  heif_chroma: Record<'heif_chroma_interleaved_RGB' | 'heif_chroma_interleaved_RGBA', unknown>;
  heif_context_alloc(): Pointer;
  heif_context_free(context: Pointer): void;
  heif_context_read_from_memory(context: Pointer, bytes: Uint8Array): Failure;
  heif_js_context_get_primary_image_handle(context: Pointer): Pointer | Failure;
  heif_image_handle_release(handle: Pointer): void;
  heif_js_decode_image2(
    handle: Pointer,
    colourspace: unknown,
    chroma: unknown,
  ): Promise<{ image: Pointer; channels: Plane[] } | Failure>;
  heif_image_release(image: Pointer): void;
}

const isFailure = (value: object): value is Failure => 'code' in value;

function succeeded<T extends object>(value: T | Failure): T {
  if (isFailure(value)) throw new Error(value.message);
  return value;
}

function copyRows({ width, height, stride, data: rows }: Plane, channels: 3 | 4): Picture {
  const length = width * channels;
  const data = new Uint8Array(length * height);
  for (let y = 0; y < height; y++) data.set(rows.subarray(y * stride, y * stride + length), y * length);
  return { width, height, channels, data };
}

async function decodePrimary(bytes: Uint8Array, hasAlpha: boolean): Promise<Picture> {
  const heif: Libheif = createRequire(import.meta.url)('libheif-js/wasm-bundle');
  const context = heif.heif_context_alloc();
  let handle: Pointer | undefined;
  try {
    const status = heif.heif_context_read_from_memory(context, bytes);
    if (status.code !== heif.heif_error_code.heif_error_Ok) throw new Error(status.message);
    handle = succeeded<Pointer>(heif.heif_js_context_get_primary_image_handle(context));
    const chroma =
      heif.heif_chroma[hasAlpha ? 'heif_chroma_interleaved_RGBA' : 'heif_chroma_interleaved_RGB'];
    const decoded = succeeded(
      await heif.heif_js_decode_image2(handle, heif.heif_colorspace.heif_colorspace_RGB, chroma),
    );
    const picture = copyRows(decoded.channels[0], hasAlpha ? 4 : 3);
    heif.heif_image_release(decoded.image);
    return picture;
  } finally {
    if (handle) heif.heif_image_handle_release(handle);
    heif.heif_context_free(context);
  }
}

/** Decoding waits for the one before, because a decoded image is a view of memory that the next may move. */
let queue: Promise<unknown> = Promise.resolve();

export async function openHeic(bytes: Uint8Array): Promise<OpenImage> {
  const sharp = await loadSharp();
  // A phone's picture is a grid of more tiles than sharp allows by default.
  const metadata = await orDamaged(
    'HEIC',
    sharp(bytes, { limitInputPixels: false, unlimited: true }).metadata(),
  );
  return {
    width: metadata.width,
    height: metadata.height,
    notes: notesOn(bytes, metadata),
    async read() {
      const decoding = queue.then(() => decodePrimary(bytes, metadata.hasAlpha));
      queue = decoding.then(
        () => {},
        () => {},
      );
      const picture = await orDamaged('HEIC', decoding);
      return greyIfNeutral(metadata.icc ? await applyProfile(picture, metadata.icc) : picture);
    },
  };
}
