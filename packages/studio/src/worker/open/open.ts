import { FicError, readHeader } from '@fic/codec';
import { LIMITS } from '@fic/ifs-core';
import type { Bytes } from '@fic/ifs-core/internal';
import { transfer } from 'comlink';
import { MAX_PIXELS, type Opened } from '../../shared/files.js';
import { unpack } from '../compress/compress.js';
import { whyUnread } from './image-files.js';
import { readOriginal } from './original.js';
import { carriedBy, openText } from './systems.js';

/** Enough of a file to tell whether it is a `.fic`. */
const FIC_HEAD = 64;

const bytesOf = async (blob: Blob): Promise<Bytes> => new Uint8Array(await blob.arrayBuffer());

/** Reads a `.fic`, a picture, or a file of systems or flames, which it tells apart by their bytes. */
export async function openFile(file: File): Promise<Opened> {
  if (file.size === 0) throw new Error('the file is empty');
  // This is all of any file of systems, and a film is not read whole to find that it is none.
  const head = await bytesOf(file.slice(0, LIMITS.fileBytes + 1));
  if (isFic(head.subarray(0, FIC_HEAD))) {
    const { compressed } = await unpack(await bytesOf(file));
    return transfer({ kind: 'fic', compressed }, [compressed.bitmap]);
  }
  const bitmap = await createImageBitmap(file).catch(() => undefined);
  if (bitmap) return openPicture(bitmap, await bytesOf(file), file.name);
  const why = whyUnread(head, file.name);
  if (why) throw new Error(why);
  return openText(head, file.name);
}

function isFic(head: Uint8Array): boolean {
  try {
    readHeader(head);
    return true;
  } catch (error) {
    return error instanceof FicError && error.code !== 'not-fic';
  }
}

async function openPicture(bitmap: ImageBitmap, bytes: Bytes, name: string): Promise<Opened> {
  const { width, height } = bitmap;
  if (width * height > MAX_PIXELS) {
    throw new Error(`${width}×${height} is over the studio's limit of ${MAX_PIXELS} pixels; use fic encode`);
  }
  const original = await readOriginal(bytes, bitmap);
  return transfer({ kind: 'picture', original, carried: carriedBy(bytes, name) }, [
    original.bitmap,
    original.picture.data.buffer,
  ]);
}
