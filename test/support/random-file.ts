// Files that keep to docs/format.md, but that no encoder would write.
import { countPlanes, crc32, isAlpha, readContainer, tileAreas } from '../reference/container.js';
import { readPlanes } from '../reference/decode.js';
import { pick } from './random.js';

export const varint = (value) => (value < 128 ? [value] : [128 + (value % 128), ...varint(value >> 7)]);

/** A file whose planes take their fields from `nextPlane`. Its exact streams are raw samples, from `nextSample`. */
export function buildFile(header, nextPlane, nextSample = () => 0) {
  const { version, width, height, channels, chunks = [] } = header;
  const { lossless = false, tunedForPsnr = false, halfChroma = false } = header;
  const layout = channels + 128 * lossless + 64 * tunedForPsnr + 32 * halfChroma;
  const bytes = [0x89, 0x46, 0x49, 0x43, version, layout, ...varint(width), ...varint(height)];
  if (version > 1) bytes.push(chunks.length);
  for (const [type, content] of chunks)
    bytes.push(...Buffer.from(type), ...varint(content.length), ...content);

  const planes = countPlanes(header);
  for (const tile of tileAreas(width, height)) {
    for (let channel = 0; channel < planes; channel++) {
      const { Q, iterations, strength, copies = false, stream } = nextPlane(channel);
      if (!lossless && !isAlpha(channel, channels)) bytes.push(...varint(Q), 8 * iterations + strength);
      bytes.push(...varint(version === 1 ? stream.length : 2 * stream.length + copies), ...stream);
    }
    const samples = tile.width * tile.height * (channels - planes);
    if (samples > 0) bytes.push(...varint(samples), ...Array.from({ length: samples }, nextSample));
  }
  const checksum = crc32(bytes);
  return Uint8Array.from([...bytes, ...[0, 8, 16, 24].map((shift) => (checksum >>> shift) & 255)]);
}

/** Stands in for the range decoder: it tosses each bit, and writes the stream that would have given it. */
export class TossedBits {
  range = 2 ** 32 - 1;
  stream = [0, 0, 0, 0];

  constructor(readonly random) {}

  bit(p) {
    const bound = Math.floor((this.range * p) / 65536);
    // A root that stays whole says little, so the coin leans towards halving.
    const bit = Number(this.random(0, 99) < 55);
    for (let i = this.stream.length - 1, carry = bit * bound; carry > 0; i--) {
      carry += this.stream[i];
      [this.stream[i], carry] = [carry % 256, Math.floor(carry / 256)];
    }
    this.range = bit ? this.range - bound : bound;
    for (; this.range < 2 ** 24; this.range *= 256) this.stream.push(0);
    return bit;
  }
}

/** A file whose every decision is a coin's, so that it uses the tools that the model thinks rare, whatever the weights. */
export function tossedFile(random, header, nextPlane = () => randomPlane(random)) {
  const planes = [];
  const blank = buildFile(header, () => {
    planes.push(nextPlane());
    return { ...planes.at(-1), stream: [] };
  });
  const coders = [];
  const open = () => {
    coders.push(new TossedBits(random));
    return coders.at(-1);
  };
  for (const tile of readContainer(blank).tiles) readPlanes(tile, open);
  return buildFile(
    header,
    () => ({ ...planes.shift(), stream: coders.shift().stream }),
    () => random(0, 255),
  );
}

/** Noise decodes to what the model expects. Runs of 0 and 255 force what it does not, up to every limit. */
export function randomStream(random, length) {
  const stream = [];
  while (stream.length < length) {
    const run = pick(random, [0, 255, 255, undefined, undefined, undefined]);
    for (let left = random(1, 24); left > 0; left--) stream.push(run ?? random(0, 255));
  }
  return stream;
}

export const randomPlane = (random) => ({
  Q: pick(random, [2, 16383, random(2, 60), random(60, 1000), random(60, 1000), random(1000, 16383)]),
  iterations: pick(random, [0, 1, 31, random(2, 8), random(2, 30)]),
  strength: random(0, 7),
  copies: random(0, 2) > 0,
  stream: randomStream(random, pick(random, [0, 3, 100, 1500, 1500])),
});

/** With chunks that are known, unknown and repeated. */
export function randomHeader(random, version, width, height) {
  const channels = pick(random, version === 1 ? [1, 1, 2, 3, 4] : [1, 2, 3, 3, 3, 4]);
  const lossless = random(0, version === 1 ? 7 : 19) === 0;
  if (version === 1) return { version, width, height, channels, lossless };
  const tunedForPsnr = !lossless && random(0, 2) === 0;
  const halfChroma = !lossless && channels >= 3 && random(0, 1) === 0;
  const chunks = Array.from({ length: pick(random, [0, 1, 6]) }, () => [
    pick(random, ['EXIF', 'XMP ', 'ICCP', 'exif', 'NEXT']),
    randomStream(random, pick(random, [0, 5, 200])),
  ]);
  return { version, width, height, channels, lossless, tunedForPsnr, halfChroma, chunks };
}
