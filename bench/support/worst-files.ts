// The valid files that are slowest to decode, of those that we know how to build. All have four channels.
import CRC32 from 'crc-32';
import { Block, planeRules } from '../../packages/codec/src/classic/blocks.js';
import { MAX_CONTRAST } from '../../packages/codec/src/classic/constants.js';
import { writePlane } from '../../packages/codec/src/classic/encoder/write.js';
import { varint } from '../../packages/codec/src/container/bytes.js';
import { writeContainer } from '../../packages/codec/src/container/container.js';
import type { Layout, MapRules } from '../../packages/codec/src/container/layout.js';
import type { CodedPlane } from '../../packages/codec/src/container/version.js';
import {
  adaptiveLayout,
  losslessLayout,
  MAX_ITERATIONS,
} from '../../packages/codec/src/container/version-2.js';
import {
  classicLayout,
  MAX_ITERATIONS as MAX_CLASSIC_ITERATIONS,
} from '../../packages/codec/src/container/version-3.js';
import type { Size } from '../../packages/codec/src/geometry/rectangles.js';
import { codedSize, cutIntoTiles } from '../../packages/codec/src/geometry/tiles.js';
import { DeltaFilter } from '../../packages/codec/src/lossless/constants.js';
import { withWriter } from '../../packages/codec/src/lossless/kernels.js';
import { eachRow } from '../../packages/codec/src/lossless/rows.js';
import { runToEnd } from '../../packages/codec/src/work.js';

/** Whole numbers under a limit, from a linear congruential generator. */
function noise(): (limit: number) => number {
  let state = 1;
  return (limit) => {
    state = Math.imul(state, 1664525) + 1013904223;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

/** Every decision reads as 1: each block is split down to single samples, whose means have the longest codes. */
const ALL_ONES = Uint8Array.of(255, 255, 255, 255);
const ADAPTIVE_PLANE = {
  quantiser: 16,
  iterations: MAX_ITERATIONS,
  strength: 7,
  copies: true,
  stream: ALL_ONES,
};

const SMALLEST_BLOCKS: MapRules = {
  form: 'mean',
  minLog: 1,
  maxLog: 1,
  isometries: 8,
  nearStep: 1,
  farStep: 1,
  contrastStep: 255,
};

/** Every block of 2×2 is mapped from afar with a contrast of 2, so the picture never comes to rest. */
function classicPlane(tile: Size): CodedPlane {
  const rules = planeRules(SMALLEST_BLOCKS, codedSize(tile), {
    quantiser: 1,
    hasMaps: true,
  });
  const random = noise();
  const blocks: Block[] = [];
  for (let y = 0; y < rules.height; y += 2) {
    for (let x = 0; x < rules.width; x += 2) {
      const map = {
        domainX: random(rules.width - 3),
        domainY: random(rules.height - 3),
        isometry: random(8),
      };
      blocks.push(
        Object.assign(new Block(x, y, 1), map, { contrast: MAX_CONTRAST, value: random(4096) - 2048 }),
      );
    }
  }
  const stream = writePlane(blocks, rules);
  return { quantiser: 1, iterations: MAX_CLASSIC_ITERATIONS, strength: 255, copies: false, stream };
}

/** Noise, coded as a drawing: every predicted colour fails, and then each sample's bits have eight contexts. */
function losslessStream({ width, height }: Size, channels: number): Uint8Array {
  const samples = width * height * channels;
  return runToEnd(
    withWriter(function* (k) {
      const random = noise();
      // 7 bits, or the stream would be longer than the samples, which would then be stored as they are.
      new Uint8Array(k.memory.buffer).set(
        Uint8Array.from({ length: samples }, () => 2 * random(128)),
        k.SAMPLES.value,
      );
      k.beginTile(width, height, channels);
      k.loadPixels(DeltaFilter.None);
      k.clearMaps();
      k.writeHeader(DeltaFilter.None, 0, 0, true, 1);
      yield* eachRow(height, k.writeRow);
      return new Uint8Array(
        k.memory.buffer,
        k.STREAM.value,
        Math.min(k.finishWriting(), samples - 1),
      ).slice();
    }),
  );
}

function fileOf(size: Size, layout: Layout, plane?: (tile: Size) => CodedPlane): Uint8Array {
  const tiles = cutIntoTiles(size).map((tile) => ({
    planes: plane ? Array(layout.planes).fill(plane(tile)) : [],
    lossless: losslessStream(tile, layout.channels - layout.planes),
  }));
  return writeContainer(size, layout, {}, tiles);
}

/** No encoder writes format 1 now. Its alpha is a fourth plane, with no quantiser or filter. */
function format1(size: Size): Uint8Array {
  const stream = [ALL_ONES.length, ...ALL_ONES];
  const lossy = [ADAPTIVE_PLANE.quantiser, 255, ...stream];
  const tiles = cutIntoTiles(size).flatMap(() => [...lossy, ...lossy, ...lossy, ...stream]);
  const body = Buffer.from([
    0x89,
    0x46,
    0x49,
    0x43,
    1,
    4,
    ...varint(size.width),
    ...varint(size.height),
    ...tiles,
  ]);
  const checksum = Buffer.alloc(4);
  checksum.writeInt32LE(CRC32.buf(body));
  return Buffer.concat([body, checksum]);
}

export const WORST_FILES: Record<string, (size: Size) => Uint8Array> = {
  'format 1': format1,
  'format 2': (size) => fileOf(size, adaptiveLayout(4, 'perceptual', false), () => ADAPTIVE_PLANE),
  'format 3': (size) => fileOf(size, classicLayout(4, SMALLEST_BLOCKS), classicPlane),
  lossless: (size) => fileOf(size, losslessLayout(4)),
};
