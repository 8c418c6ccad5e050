// A PNG carries its system as JSON, in a text chunk that viewers pass over.
import { checkKind } from '../arguments.js';
import type { Bytes } from '../bytes.js';
import { IfsError } from '../errors.js';
import type { System } from '../systems/system.js';
import { writeJson } from './json.js';

const SIGNATURE = '\x89PNG\r\n\x1a\n';
const KEYWORD = 'fic-ifs\0';
/** What follows the keyword in each kind of chunk, where its text is neither compressed nor translated. */
const PLAIN = new Map([
  ['iTXt', '\0\0\0\0'],
  ['tEXt', ''],
  ['zTXt', undefined],
]);
/** A chunk's length, type and checksum. */
const FRAME = 12;

interface Chunk {
  type: string;
  data: Uint8Array;
  /** The chunk as it stands in the file. */
  whole: Uint8Array;
}

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);

const startsWith = (bytes: Uint8Array, text: string): boolean =>
  [...text].every((letter, i) => bytes[i] === letter.charCodeAt(0));

export const isPng = (file: Uint8Array): boolean => startsWith(file, SIGNATURE);

/** The whole chunks. A system comes early, so the start of a large file is enough. */
function* chunksOf(png: Uint8Array): Generator<Chunk> {
  for (let at = SIGNATURE.length; at + FRAME <= png.length; ) {
    const end = at + FRAME + viewOf(png).getUint32(at);
    if (end > png.length) return;
    const type = String.fromCharCode(...png.subarray(at + 4, at + 8));
    yield { type, data: png.subarray(at + 8, end - 4), whole: png.subarray(at, end) };
    at = end;
  }
}

const holdsSystem = ({ type, data }: Chunk): boolean => PLAIN.has(type) && startsWith(data, KEYWORD);

/** The CRC-32 of a chunk's type and data. It is written out so that this library depends on nothing. */
function checksumOf(whole: Uint8Array): number {
  let crc = -1;
  for (const byte of whole.subarray(4, -4)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function textChunk(text: string): Uint8Array {
  const whole = new TextEncoder().encode(`....iTXt${KEYWORD}${PLAIN.get('iTXt')}${text}....`);
  viewOf(whole).setUint32(0, whole.length - FRAME);
  viewOf(whole).setUint32(whole.length - 4, checksumOf(whole));
  return whole;
}

/** A copy of a PNG file that carries these systems and no others. `readSystems` finds them again. */
export function embedSystems(png: Uint8Array, systems: readonly System[]): Bytes {
  checkKind('the PNG', png, 'bytes');
  checkKind('the systems', systems, 'array');
  const [header, ...rest] = isPng(png) ? chunksOf(png) : [];
  if (header?.type !== 'IHDR' || rest.at(-1)?.type !== 'IEND')
    throw new IfsError('bad-option', 'only a whole PNG file can carry a system');
  const texts = systems.map(writeJson);
  const parts = [
    png.subarray(0, SIGNATURE.length),
    header.whole,
    ...(texts.length === 0 ? [] : [textChunk(texts.length === 1 ? texts[0] : `[${texts.join(',')}]`)]),
    ...rest.filter((chunk) => !holdsSystem(chunk)).map(({ whole }) => whole),
  ];
  const file = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    file.set(part, at);
    at += part.length;
  }
  return file;
}

/** The JSON that a PNG carries. */
export function embeddedText(png: Uint8Array): Uint8Array {
  for (const chunk of chunksOf(png)) {
    if (!holdsSystem(chunk)) continue;
    const { type, data, whole } = chunk;
    if (viewOf(whole).getUint32(whole.length - 4) !== checksumOf(whole))
      throw new IfsError('syntax', 'the system in this PNG is damaged');
    const plain = PLAIN.get(type);
    if (plain !== undefined && startsWith(data, KEYWORD + plain))
      return data.subarray(KEYWORD.length + plain.length);
    throw new IfsError('syntax', 'another program has compressed the system in this PNG; use the original');
  }
  throw new IfsError('syntax', 'this PNG carries no system; only one that fic has drawn from a system does');
}
