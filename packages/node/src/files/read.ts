import { open } from 'node:fs/promises';
import { refusal } from './errors.js';
import { native } from './names.js';

/** Enough for a picture at the default limit of pixels in 16-bit colour, with no compression. */
const MAX_INPUT_BYTES = 2 ** 31 - 1;
/** A longer input must show by this many bytes that it is of the right kind. */
const HEAD_BYTES = 2 ** 20;

/** Throws if a file that starts with these bytes cannot be what is wanted. */
export type HeadCheck = (head: Uint8Array) => void;

/** Where a file's bytes come from. */
export interface Source {
  /** What messages call it. */
  name?: string;
  read(checkHead?: HeadCheck): Promise<Uint8Array>;
}

function checkLength(bytes: number): void {
  if (bytes > MAX_INPUT_BYTES) throw refusal('too-large', 'is over 2 GiB, which is the most that fic reads');
}

export async function readStream(
  stream: AsyncIterable<Uint8Array>,
  checkHead?: HeadCheck,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    if (length <= HEAD_BYTES && length + chunk.length > HEAD_BYTES) checkHead?.(Buffer.concat(chunks));
    length += chunk.length;
    checkLength(length);
  }
  return Buffer.concat(chunks);
}

export async function readFile(path: string, checkHead?: HeadCheck): Promise<Uint8Array> {
  const file = await open(native(path));
  try {
    const size = Number((await file.stat({ bigint: true })).size);
    // Devices and pipes have no size, and may have no end.
    if (size === 0) return await readStream(file.createReadStream({ autoClose: false }), checkHead);
    checkLength(size);
    if (size > HEAD_BYTES) checkHead?.((await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0)).buffer);
    return await file.readFile();
  } finally {
    await file.close();
  }
}
