import type { Rectangle } from '@fic/codec';
import { FicError } from '@fic/codec/internal';
import { argumentChecks, type BytesLike, type OptionKinds } from '@fic/ifs-core/internal';
import { type FicFile, MAX_PIXELS, openFile, receiveFile } from './file.js';
import { decodeInPool } from './pool.js';

export interface ImageDataOptions {
  /** Pixels of output for each encoded pixel, from 1/16 to 64. Above 1, the maps make up the added detail. */
  scale?: number;
  /** The output's width, instead of `scale`. With `crop`, it is the crop that gets this width. */
  width?: number;
  /** In pixels of the encoded picture. */
  crop?: Rectangle;
  /** A larger file or output is refused. The default is 2²⁶, about 67 megapixels. */
  maxPixels?: number;
  signal?: AbortSignal;
}

const OPTIONS: OptionKinds<ImageDataOptions> = {
  scale: 'number',
  width: 'number',
  crop: 'object',
  maxPixels: 'number',
  signal: 'signal',
};

const { checkOptions } = argumentChecks((message) => new FicError('bad-option', message));

type Source = string | URL | Response | Blob | BytesLike;

/** Decodes a `.fic` file to sRGB pixels, in the workers that `<fic-img>` uses. A string is the file's URL. */
export async function decodeToImageData(source: Source, options: ImageDataOptions = {}): Promise<ImageData> {
  checkOptions('decodeToImageData', options, OPTIONS);
  const { scale, width, crop, maxPixels = MAX_PIXELS, signal } = options;
  const file = await fileFrom(source, maxPixels, signal);
  // A DOMRect keeps its sides in getters, and a framework's proxy cannot be sent to a worker.
  const plainCrop = crop && { x: crop.x, y: crop.y, width: crop.width, height: crop.height };
  return decodeInPool(file, 'pixels', { scale, width, crop: plainCrop }, { signal, isUrgent: () => true });
}

async function fileFrom(source: Source, maxPixels: number, signal?: AbortSignal): Promise<FicFile> {
  if (typeof source === 'string' || source instanceof URL)
    return receiveFile(await fetch(source, { signal }), maxPixels);
  if (source instanceof Response) return receiveFile(source, maxPixels);
  if (source instanceof Blob) return receiveFile(new Response(source), maxPixels);
  // A copy: the caller may change its own while this waits, and a view would take its whole buffer to the worker.
  const file = openFile(source, maxPixels);
  return { ...file, bytes: new Uint8Array(file.bytes) };
}
