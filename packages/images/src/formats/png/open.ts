import { PNG_SIGNATURE, type PngChunk } from '@fic/ifs-core/internal';
import { concat } from '../../containers/bytes.js';
import { unsupported } from '../../errors.js';
import {
  fieldsOf,
  findChunk,
  MAX_PROFILE_BYTES,
  PER_METRE,
  readPng,
  TEXT_CHUNKS,
} from '../../headers/png.js';
import { resolutionOf } from '../../metadata/details.js';
import { compose } from '../animation.js';
import type { ChoosePage, OpenImage } from '../format.js';
import { readHeader, readSamples } from '../libvips.js';
import { framesOf } from './frames.js';
import { detailsInText, exifInText, inflate, textChunks } from './text.js';

/** The critical chunks, whose first letter is a capital, and tRNS. libvips would inflate every text chunk. */
const isNeeded = ({ type }: PngChunk): boolean => type < 'a' || type === 'tRNS';

export async function openPng(file: Uint8Array, choose: ChoosePage): Promise<OpenImage> {
  const { all, chunks, damagedChunk, frames, tags, profile } = readPng(file);
  if (all[0]?.type === 'CgBI') throw unsupported("Apple's CgBI variant of PNG", 'save it as a standard PNG');
  const texts = textChunks(chunks);
  const bare = all.some(({ type }) => TEXT_CHUNKS.includes(type))
    ? concat([file.subarray(0, PNG_SIGNATURE.length), ...all.filter(isNeeded).map(({ whole }) => whole)])
    : file;
  const { width, height, isProgressive } = await readHeader(bare, 'PNG');
  const page = choose(frames, 'frame');
  const [across, down] = fieldsOf(chunks, 'pHYs', 2) ?? [1, 1];
  const hasUnit = findChunk(chunks, 'pHYs')?.[8] === PER_METRE;
  return {
    width,
    height,
    exif: findChunk(chunks, 'eXIf') ?? exifInText(texts),
    details: () => ({
      ...detailsInText(texts),
      resolution: hasUnit ? resolutionOf(across, down, 'metre') : undefined,
    }),
    notes: damagedChunk
      ? [{ code: 'damaged', message: `its ${damagedChunk} chunk is damaged, and is ignored` }]
      : [],
    allOrNothing: isProgressive,
    async read(salvage) {
      const decode = (png: Uint8Array) => readSamples(png, 'PNG', salvage ? 'none' : 'error');
      const stored = await (frames > 0
        ? compose({ width, height }, framesOf(all, page + 1, { salvage, decode }))
        : decode(bare));
      const icc = profile && (inflate(profile, MAX_PROFILE_BYTES) ?? new Uint8Array());
      return { ...stored, icc, tags, pixelAspect: down / across };
    },
  };
}
