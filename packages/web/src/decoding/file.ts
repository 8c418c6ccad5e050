// Getting a file, and checking it before any worker is started.
import type { Tune } from '@fic/codec';
import { asFile, FicError, readContainer } from '@fic/codec/internal';
import type { BytesLike } from '@fic/ifs-core/internal';

/** 8192², about 67 megapixels. A few kilobytes can claim that much, and keep a worker busy for many seconds. */
export const MAX_PIXELS = 2 ** 26;
/** No file is longer than its raw samples and this, for its headers and metadata. */
const SPARE_BYTES = 2 ** 24;

export interface FicFile {
  bytes: Uint8Array;
  version: number;
  channels: number;
  /** How many of the channels are lossy planes. */
  planes: number;
  tune: Tune;
  width: number;
  height: number;
  maxPixels: number;
}

export function openFile(given: BytesLike, maxPixels: number): FicFile {
  const bytes = asFile(given);
  const { version, channels, planes, tune, width, height } = readContainer(bytes, maxPixels);
  return { bytes, version, channels, planes, tune, width, height, maxPixels };
}

/** Reads a download to its end, unless it shows early that it is no picture for us. */
export async function receiveFile(response: Response, maxPixels: number): Promise<FicFile> {
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const parts = [];
  const reader = (response.body ?? new Blob().stream()).getReader();
  try {
    for (let length = 0, part = await reader.read(); !part.done; part = await reader.read()) {
      if (length === 0) checkStart(part.value);
      length += part.value.length;
      if (length > 4 * maxPixels + SPARE_BYTES)
        throw new FicError('too-large', `the file is too long for the limit of ${maxPixels} pixels`);
      parts.push(part.value);
    }
  } finally {
    reader.cancel().catch(() => {});
  }
  return openFile(await new Blob(parts).arrayBuffer(), maxPixels);
}

/** The start of a good file reads as a damaged one. Any other refusal holds for the whole. */
function checkStart(start: Uint8Array): void {
  try {
    if (start.length > 0) readContainer(start.subarray(0, 16));
  } catch (error) {
    if ((error as FicError).code !== 'damaged') throw error;
  }
}
