// A PNG's text chunks. A small one can inflate to gigabytes, so each is read only at need, and within a limit.
import { inflateSync } from 'node:zlib';
import type { PngChunk } from '@fic/ifs-core/internal';
import { asBuffer } from '../../containers/buffer.js';
import { MAX_KEYWORD_BYTES, TEXT_CHUNKS, XMP_KEYWORD } from '../../headers/png.js';
import type { Details, Text } from '../../metadata/details.js';

/** For all of a file's text together. */
const MAX_TEXT_BYTES = 2 ** 23;
const MAX_TEXTS = 1000;
/** Before PNG had chunks for metadata, programs wrote it as text under this keyword. */
const RAW = 'Raw profile type ';
/** ImageMagick repeats a file's own fields as text, which would not stay true of the picture. */
const REPEATED = /^(exif|icc|png|jpeg|tiff):/;

/** Undefined if the data is damaged, or inflates to more than `maxBytes`. */
export function inflate(data: Uint8Array, maxBytes: number): Buffer | undefined {
  try {
    return inflateSync(data, { maxOutputLength: maxBytes });
  } catch {
    return undefined;
  }
}

const keywordOf = ({ data }: PngChunk): string =>
  asBuffer(data).toString('latin1', 0, Math.min(data.indexOf(0), MAX_KEYWORD_BYTES));

function contentOf({ type, data }: PngChunk, maxBytes: number): Buffer | undefined {
  const rest = asBuffer(data).subarray(data.indexOf(0) + 1);
  // iTXt says whether it is compressed, and then gives a language and a translated keyword.
  const start = type === 'iTXt' ? rest.indexOf(0, rest.indexOf(0, 2) + 1) + 1 : type === 'tEXt' ? 0 : 1;
  if (type === 'zTXt' || (type === 'iTXt' && rest[0] !== 0)) return inflate(rest.subarray(start), maxBytes);
  return rest.length - start > maxBytes ? undefined : rest.subarray(start);
}

/** A name, a length, and lines of hexadecimal digits. */
function fromHex(text: Buffer): Buffer {
  const header = /^\s*\S+\s+\d+/.exec(text.toString('latin1', 0, 100));
  const digits = text.subarray(header?.[0].length).filter((byte) => byte > 0x20);
  return Buffer.from(asBuffer(digits).toString('latin1'), 'hex');
}

export const textChunks = (chunks: PngChunk[]): PngChunk[] =>
  chunks.filter(({ type }) => TEXT_CHUNKS.includes(type));

/** Empty if it is there and cannot be read. */
export function exifInText(texts: PngChunk[]): Uint8Array | undefined {
  const chunk = texts.find((one) => [`${RAW}exif`, `${RAW}APP1`].includes(keywordOf(one)));
  return chunk && fromHex(contentOf(chunk, MAX_TEXT_BYTES) ?? Buffer.alloc(0));
}

function toText({ type, data }: PngChunk, keyword: string, content: Buffer): Text {
  if (type !== 'iTXt') return { keyword, text: content.toString('latin1') };
  const start = data.indexOf(0) + 3;
  const language = asBuffer(data).toString(
    'latin1',
    start,
    Math.min(data.indexOf(0, start), start + MAX_KEYWORD_BYTES),
  );
  return { keyword, text: content.toString(), language };
}

export function detailsInText(chunks: PngChunk[]): Details {
  const [texts, dropped] = [[] as Text[], new Set<string>()];
  let [xmp, room]: [Uint8Array | undefined, number] = [undefined, MAX_TEXT_BYTES];
  for (const [index, chunk] of chunks.entries()) {
    const keyword = keywordOf(chunk);
    if (keyword === `${RAW}iptc`) dropped.add('IPTC record');
    if (!keyword || REPEATED.test(keyword) || (keyword.startsWith(RAW) && keyword !== `${RAW}xmp`)) continue;
    const content = index < MAX_TEXTS ? contentOf(chunk, room) : undefined;
    // A failure may have cost as much as the limit, so it counts too.
    room = content ? room - content.length : room >> 1;
    if (!content) dropped.add(`damaged or overlong text (the limit is ${MAX_TEXT_BYTES / 2 ** 20} MiB)`);
    else if (keyword === XMP_KEYWORD) xmp = content;
    else if (keyword.startsWith(RAW)) xmp ??= fromHex(content);
    else texts.push(toText(chunk, keyword, content));
  }
  return { xmp, texts, dropped: [...dropped] };
}
