import { asBuffer } from '../containers/bytes.js';
import { type Chunk, chunksOf, contentOf, keywordOf, XMP_KEYWORD } from '../containers/png.js';
import type { ColourTags } from '../meaning/stored.js';
import { framesNotes, type OpenImage, unsupported } from './format.js';
import { readHeader, readSamples } from './libvips.js';

const TEXTS = ['tEXt', 'zTXt', 'iTXt'];
/** The chunks that say something about the picture. libpng passes over a damaged one in silence. */
const DESCRIBING = ['acTL', 'cHRM', 'cICP', 'eXIf', 'gAMA', 'iCCP', 'pHYs', 'sRGB', ...TEXTS];
/** gAMA and cHRM count in these. */
const UNIT = 100000;

const find = (chunks: Chunk[], type: string): Chunk | undefined =>
  chunks.find((chunk) => chunk.type === type);

/** The first `count` 32-bit fields of a chunk, if it is there and that long. */
function fields(chunks: Chunk[], type: string, count: number): number[] | undefined {
  const data = find(chunks, type)?.data;
  return data && data.length >= 4 * count
    ? Array.from({ length: count }, (_, i) => data.readUInt32BE(4 * i))
    : undefined;
}

function colourTags(chunks: Chunk[]): ColourTags | undefined {
  const cicp = find(chunks, 'cICP')?.data;
  if (cicp?.length === 4) {
    return { primaries: cicp[0], transfer: cicp[1], narrowRange: cicp[3] === 0, outrankProfile: true };
  }
  if (find(chunks, 'sRGB')) return undefined;
  const [gamma] = fields(chunks, 'gAMA', 1) ?? [];
  return {
    primaries: fields(chunks, 'cHRM', 8)?.map((v) => v / UNIT),
    transfer: gamma === undefined ? undefined : { gamma: UNIT / gamma },
  };
}

function text(chunks: Chunk[], keyword: string): Buffer | undefined {
  const found = chunks.find((chunk) => TEXTS.includes(chunk.type) && keywordOf(chunk) === keyword);
  return found && contentOf(found);
}

/** Before PNG had chunks for metadata, programs wrote it as text: a name, a length, and hexadecimal digits. */
function hexText(chunks: Chunk[], name: string): Buffer | undefined {
  const words = text(chunks, `Raw profile type ${name}`)?.toString('latin1').trim().split(/\s+/);
  return words && Buffer.from(words.slice(2).join(''), 'hex');
}

export async function openPng(bytes: Uint8Array): Promise<OpenImage> {
  const all = chunksOf(asBuffer(bytes));
  if (all[0]?.type === 'CgBI') throw unsupported("Apple's CgBI variant of PNG", 'save it as a standard PNG');
  const { width, height, isProgressive } = await readHeader(bytes, 'PNG');
  const describing = all.filter(({ type }) => DESCRIBING.includes(type));
  const chunks = describing.filter((chunk) => chunk.isSound());
  const lost = describing.find((chunk) => !chunk.isSound());
  const profile = find(chunks, 'iCCP');
  const [across, down] = fields(chunks, 'pHYs', 2) ?? [1, 1];
  return {
    width,
    height,
    exif: find(chunks, 'eXIf')?.data ?? hexText(chunks, 'exif') ?? hexText(chunks, 'APP1'),
    xmp: text(chunks, XMP_KEYWORD) ?? hexText(chunks, 'xmp'),
    otherMetadata: hexText(chunks, 'iptc') && ['IPTC record'],
    notes: [
      ...framesNotes('frame', fields(chunks, 'acTL', 1)?.[0]),
      ...(lost
        ? [{ code: 'damaged', message: `its ${lost.type} chunk is damaged, and is ignored` } as const]
        : []),
    ],
    allOrNothing: isProgressive,
    read: async (salvage) => ({
      ...(await readSamples(bytes, 'PNG', salvage ? 'none' : 'error')),
      icc: profile && (contentOf(profile) ?? new Uint8Array()),
      tags: colourTags(chunks),
      pixelAspect: down / across,
    }),
  };
}
