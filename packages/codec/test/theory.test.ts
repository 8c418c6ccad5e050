import { applyIsometry } from '@fic/ifs-core';
import { describe, expect, it } from 'vitest';
import { samplePicture } from '../../../test/support/sample.js';
import {
  compare,
  decode,
  drawPartition,
  encode,
  inspect,
  iterations,
  mapsAsJson,
  measureCollage,
  readMaps,
  toGrey,
} from '../src/index.js';

const grey = samplePicture(64, 48, 1);
const { bytes } = await encode(grey, { quality: 40 });
const other = { ...grey, data: grey.data.map((_, at) => 100 + ((at * at) % 53)) };

async function stepsOf(options) {
  const steps = [];
  for await (const step of iterations(bytes, options)) steps.push(step);
  return steps;
}

describe('iterations', () => {
  it('lead from the start to the decoded picture', async () => {
    const steps = await stepsOf({ start: other });
    expect(steps.map((step) => step.iterations)).toEqual([...steps.keys()]);
    expect(steps[0].data).toEqual(other.data);
    expect(steps[2]).toEqual(await decode(bytes, { start: other, iterations: 2, filter: false }));
    expect(compare(steps.at(-1), await decode(bytes)).psnr).toBeGreaterThan(48);
  });

  it('take a count and a view', async () => {
    const steps = await stepsOf({ start: 'black', iterations: 3, scale: 2 });
    expect(steps.map(({ width }) => width)).toEqual([128, 128, 128, 128]);
    expect(Math.max(...steps[0].data)).toBe(0);
  });
});

describe('the maps', () => {
  it('are all that it takes to do an iteration', async () => {
    const clamp = (value, most) => Math.min(Math.max(value, 0), most);
    const shrunkAt = (x, y) => {
      const at = clamp(y, 46) * 64 + clamp(x, 62);
      return (other.data[at] + other.data[at + 1] + other.data[at + 64] + other.data[at + 65]) / 4;
    };
    const data = new Uint8Array(64 * 48);
    for (const { map, ...block } of readMaps(bytes)[0].blocks) {
      const places = Array.from({ length: block.width * block.height }, (_, at) => [
        at % block.width,
        Math.floor(at / block.width),
      ]);
      const samples = places.map((place) => {
        if (!map) return 0;
        const [u, v] = applyIsometry(map.isometry, place, block);
        return map.contrast * shrunkAt(map.domain.x + 2 * u, map.domain.y + 2 * v);
      });
      const mean = samples.reduce((sum, sample) => sum + sample) / samples.length;
      for (const [at, [x, y]] of places.entries())
        data[(block.y + y) * 64 + block.x + x] = clamp(
          Math.round(128 + block.mean + samples[at] - mean),
          255,
        );
    }
    expect(inspect(bytes).mappedBlocks).toBeGreaterThan(0);
    const iterated = await decode(bytes, { start: other, iterations: 1, filter: false });
    expect(compare(iterated, { ...grey, data }).maxError).toBeLessThanOrEqual(1);
  });

  it('can be read for a crop alone', () => {
    const [{ blocks }] = readMaps(bytes, { crop: { x: 20.2, y: 30.2, width: 0.5, height: 0.5 } });
    expect(blocks).toHaveLength(1);
    const [{ x, y, width, height }] = blocks;
    expect(x <= 20 && x + width > 20 && y <= 30 && y + height > 30).toBe(true);
  });

  it('are the same as JSON, over planes and tiles', async () => {
    const wide = (await encode(samplePicture(520, 9, 4))).bytes;
    const { planes, tiles, width } = JSON.parse([...mapsAsJson(wide)].join(''));
    expect([width, tiles.length]).toEqual([520, 2]);
    expect(planes.map(({ name }) => name)).toEqual(['luma', 'yellow-blue', 'red-green', 'alpha']);
    expect(planes).toEqual(readMaps(wide));
  });

  it('are drawn in orange, and flat blocks in blue', async () => {
    const { width, data } = await drawPartition(bytes, { scale: 3 });
    for (const { x, y, map } of readMaps(bytes)[0].blocks) {
      const [corner, inside] = [0, 1].map((by) => 3 * ((3 * y + by) * width + 3 * x + by));
      expect(data[inside] > data[inside + 2]).toBe(Boolean(map));
      expect(data[corner + 1]).toBeLessThan(data[inside + 1]);
    }
  });
});

describe('the Collage theorem', () => {
  it('gives no bound for maps that are no contraction, though they converge', async () => {
    const textbook = (await encode(grey, { block: 4 })).bytes;
    const report = await measureCollage(textbook, grey);
    expect(report.lipschitz.least).toBeGreaterThan(1);
    expect(report.lipschitz.most).toBeGreaterThanOrEqual(report.lipschitz.least);
    expect(report.collageBound).toBeNull();
    expect(report.decodedError).toBe(compare(grey, await decode(textbook)).rmse);
    expect(report.distances.at(-1)).toBeLessThan(0.25);
    expect(report.distances[0] * report.convergenceRate ** (report.distances.length - 1)).toBeCloseTo(
      report.distances.at(-1),
    );
  });

  it('is exact without maps', async () => {
    const colour = samplePicture(21, 13, 3);
    const report = await measureCollage((await encode(toGrey(colour), { maps: false })).bytes, colour);
    expect(report).toMatchObject({ lipschitz: { least: 0, most: 0 }, convergenceRate: 0 });
    expect(report.collageBound).toBe(report.attractorError);
  });

  /** Flat, but for a cone in the square from 16 to 32, whose domain then runs from about 8 to 40. */
  async function measureCone(side) {
    const data = Uint8Array.from({ length: side * side }, (_, at) => {
      const [x, y] = [(at % side) - 23.5, Math.floor(at / side) - 23.5];
      return Math.max(Math.abs(x), Math.abs(y)) < 8 ? 200 - 4 * Math.hypot(x, y) : 150;
    });
    const picture = { width: side, height: side, channels: 1, data };
    return measureCollage((await encode(picture, { block: 16 })).bytes, picture);
  }

  it('holds where one map makes a contraction', async () => {
    const report = await measureCone(48);
    expect(report.lipschitz.least).toBeGreaterThan(0);
    expect(report.collageBound).toBe(report.collageError / (1 - report.lipschitz.most));
    expect(report.attractorError).toBeLessThanOrEqual(report.collageBound);
  });

  it("gives no bound where that map reads past the picture's edge", async () => {
    const report = await measureCone(33);
    expect(report.lipschitz.most).toBeLessThan(1);
    expect(report.collageBound).toBeNull();
  });

  it('refuses an original of another size', async () => {
    await expect(measureCollage(bytes, samplePicture(8, 9, 1))).rejects.toThrow(/8×9.*64×48/);
  });
});
