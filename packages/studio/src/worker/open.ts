import { FicError, readHeader } from '@fic/codec';
import { LIMITS, readSystems } from '@fic/ifs-core';
import { transfer } from 'comlink';
import { MAX_PIXELS, type Opened, stemOf } from '../shared/files.js';
import { unpack } from './compress/compress.js';
import { toPicture } from './pixels.js';

/** Enough of a file to tell whether it is a `.fic`, so that a film is not read whole to find out. */
const HEAD_BYTES = 64;

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

/** Reads a `.fic`, a picture or a file of systems, which it tells apart by their bytes. */
export async function openFile(file: File): Promise<Opened> {
  if (file.size === 0) throw new Error('the file is empty');
  if (isFic(await bytesOf(file.slice(0, HEAD_BYTES)))) {
    const { compressed } = await unpack(await bytesOf(file));
    return transfer({ kind: 'fic', compressed }, [compressed.bitmap]);
  }
  const bitmap = await createImageBitmap(file).catch(() => undefined);
  return bitmap ? openPicture(bitmap) : openSystems(file);
}

function isFic(head: Uint8Array): boolean {
  try {
    readHeader(head);
    return true;
  } catch (error) {
    return error instanceof FicError && error.code !== 'not-fic';
  }
}

function openPicture(bitmap: ImageBitmap): Opened {
  const { width, height } = bitmap;
  if (width * height > MAX_PIXELS) {
    throw new Error(`${width}×${height} is over the studio's limit of ${MAX_PIXELS} pixels; use fic encode`);
  }
  const picture = toPicture(bitmap);
  return transfer({ kind: 'picture', original: { bitmap, picture } }, [bitmap, picture.data.buffer]);
}

async function openSystems(file: File): Promise<Opened> {
  try {
    const entries = readSystems(await bytesOf(file.slice(0, LIMITS.fileBytes + 1)), stemOf(file.name));
    if (!entries.some(({ system }) => system)) throw entries[0].error;
    const listings = entries.map(({ name, system, error, notes }) => ({
      name,
      system,
      notes: error ? [error.message] : notes,
    }));
    return { kind: 'systems', listings };
  } catch (error) {
    // The parser's complaint helps only someone who meant to bring a system.
    if (/\.(ifs|json|txt)$/i.test(file.name)) throw error;
    throw new Error('it is not a .fic, a system, or a picture that this browser can read');
  }
}
