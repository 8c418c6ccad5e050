// A PNG carries its system as JSON, or its flame as XML, in a text chunk that viewers pass over.
import { checkKind } from '../arguments.js';
import { type Bytes, type BytesLike, viewBytes } from '../bytes.js';
import { IfsError } from '../errors.js';
import { isPng, PNG_SIGNATURE, type PngChunk, pngChunk, pngChunks } from '../png-chunks.js';
import type { System } from '../systems/system.js';
import { writeJson } from './json.js';

const KEYWORD = 'fic-ifs\0';
/** What follows the keyword in each kind of chunk, where its text is neither compressed nor translated. */
const PLAIN = new Map([
  ['iTXt', '\0\0\0\0'],
  ['tEXt', ''],
  ['zTXt', undefined],
]);

const startsWith = (bytes: Uint8Array, text: string): boolean =>
  [...text].every((letter, i) => bytes[i] === letter.charCodeAt(0));

const holdsSystem = ({ type, data }: PngChunk): boolean => PLAIN.has(type) && startsWith(data, KEYWORD);

/** The chunk that carries a text. It goes anywhere after the header. */
export const textChunk = (text: string): Uint8Array =>
  pngChunk('iTXt', new TextEncoder().encode(`${KEYWORD}${PLAIN.get('iTXt')}${text}`));

/** A copy of a PNG file that carries these systems and no others. `readSystems` finds them again. */
export function embedSystems(png: BytesLike, systems: readonly System[]): Bytes {
  checkKind('the systems', systems, 'array');
  return embedChunk(png, systemsChunk(systems));
}

export function systemsChunk(systems: readonly System[]): Uint8Array | undefined {
  const texts = systems.map(writeJson);
  return texts.length === 0 ? undefined : textChunk(texts.length === 1 ? texts[0] : `[${texts.join(',')}]`);
}

/** A copy of a PNG file that carries what this chunk does, or with none carries nothing. */
export function embedChunk(given: BytesLike, carrier?: Uint8Array): Bytes {
  checkKind('the PNG', given, 'bytes');
  const png = viewBytes(given) as Uint8Array;
  const [header, ...rest] = isPng(png) ? pngChunks(png) : [];
  if (header?.type !== 'IHDR' || rest.at(-1)?.type !== 'IEND')
    throw new IfsError('bad-option', 'only a whole PNG file can carry a system');
  const parts = [
    PNG_SIGNATURE,
    header.whole,
    ...(carrier ? [carrier] : []),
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

/** The text that a PNG carries. */
export function embeddedText(png: Uint8Array): Uint8Array {
  for (const chunk of pngChunks(png)) {
    if (!holdsSystem(chunk)) continue;
    const { type, data } = chunk;
    if (!chunk.isSound()) throw new IfsError('syntax', 'the system in this PNG is damaged');
    const plain = PLAIN.get(type);
    if (plain !== undefined && startsWith(data, KEYWORD + plain))
      return data.subarray(KEYWORD.length + plain.length);
    throw new IfsError('syntax', 'another program has compressed the system in this PNG; use the original');
  }
  throw new IfsError('syntax', 'this PNG carries no system; only one that fic has drawn from a system does');
}
