import { describe, expect, it } from 'vitest';
import { attractorOf } from '../../src/attractor/attractor.js';
import { chaosPoints, createSystem, frame, polygonGame, preset, render, runJob } from '../../src/index.js';
import { largest } from '../../src/numbers.js';
import { Random } from '../../src/random.js';
import { drawGame } from '../../src/render/chaos/chaos.js';
import { kernelPlotter } from '../../src/render/chaos/kernel.js';
import { scatterOnto } from '../../src/render/chaos/scatter.js';
import { canvasFor, projectionOf } from '../../src/render/common/canvas.js';
import { styleOf } from '../../src/render/common/options.js';
import { randomCodeTree } from '../../src/render/superfractal/v-variable.js';
import { areaOf, maskOf, sameBytes, systemOf } from '../support.js';
import { around, fern, pixel, restricted, sierpinski, square } from './support.js';
import { plainPlotter } from './twin.js';

describe('the chaos game', () => {
  it('draws Pascal’s triangle modulo 2', async () => {
    const right = systemOf([0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 0.5, 0], [0.5, 0, 0, 0.5, 0, 0.5]);
    const { mask } = await maskOf(right, { size: 32, view: [0, 0, 1, 1], points: 20_000 });
    expect(mask).toEqual(mask.map((_, i) => ((i % 32) & (31 - (i >> 5)) ? 0 : 1)));
  });

  it('gives the same pixels however it is shared out, and others for another seed', async () => {
    const options = { size: 64, points: 1_000_003, colour: 'map' };
    let jobs = 0;
    const run = (job) => {
      jobs++;
      return structuredClone(runJob(structuredClone(job)));
    };
    const [one, three, other] = await Promise.all(
      [{}, { threads: 3, run }, { seed: 2 }].map((more) => render(fern, { ...options, ...more })),
    );
    expect(jobs).toBe(3);
    expect([three, other].map(({ image }) => sameBytes(image.data, one.image.data))).toEqual([true, false]);
  });

  it.each([
    ['the plane', fern],
    ['space', preset('fern-3d')],
    ['a restricted game', restricted],
    ['many maps', polygonGame(300)],
    ['a restricted game of many maps', polygonGame(150, { rule: 'no-repeat' })],
  ])('counts in WebAssembly just as in TypeScript, in %s', (_, system) => {
    const attractor = attractorOf(system);
    const projection = projectionOf(system, {});
    const [x0, y0, x1, y1] = frame(system);
    const scatters = [
      [x0, y0, x1, y1],
      [x0, y0, (x0 + x1) / 2, (y0 + y1) / 2],
    ].map((view, i) => {
      const canvas = canvasFor(view, { size: { width: 19, height: 7 } });
      return [scatterOnto(canvas, attractor, projection, i === 0), canvas];
    });
    scatters.push([scatters[0][0], { columns: 38, rows: 3, rowShift: 2 }]);
    if (!system.moves) {
      const [{ pieces }, canvas] = scatters[0];
      const systems = [system, system === fern ? preset('leaning-fern') : system];
      scatters.push([
        { ...randomCodeTree({ systems, variability: 3 }, 5, new Random(1), projection), pieces },
        canvas,
      ]);
    }
    for (const [source, canvas] of scatters) {
      for (const byMap of [false, true]) {
        const [fast, plain] = [kernelPlotter, plainPlotter].map((make) => {
          const plotter = make(source, canvas, byMap);
          for (const [run, length] of [4096, 4096, 4096, 7].entries())
            plotter.plot(run, length, new Random(5, run));
          return plotter.finish();
        });
        expect(plain.words.some(Boolean)).toBe(true);
        expect(fast).toEqual(plain);
      }
    }
  });

  it.each([
    ['square', 'map', 20],
    ['sierpinski', 'density', 20],
    ['fern', 'mask', 0],
    ['cantor', 'density', 0],
  ])('draws %s in bands as it does at once', async (name, colour, tolerance) => {
    const system = preset(name);
    const canvas = canvasFor(frame(system), { size: 100 });
    const source = scatterOnto(canvas, attractorOf(system), projectionOf(system, {}), true);
    const game = {
      source,
      canvas,
      seed: 1,
      points: 300_000,
      maps: system.maps.length,
      bars: name === 'cantor',
    };
    const [whole, banded] = [
      await drawGame(game, styleOf({ colour }), {}),
      await drawGame(game, styleOf({ colour }), {}, 4000),
    ];
    // Only the white point may differ, as it comes from a sample.
    expect(largest([...banded.data].map((value, i) => Math.abs(value - whole.data[i])))).toBeLessThanOrEqual(
      tolerance,
    );
  });

  it('plays each map as often as its weight says, with no stray first point', () => {
    const points = [
      ...chaosPoints(systemOf([0.25, 0, 0, 0.25, 75, 0, 0.9], [0.25, 0, 0, 0.25, 150, 0, 0.1]), {
        points: 20_000,
      }),
    ].flat();
    expect(points).toHaveLength(20_000);
    expect(points.filter(([x]) => x < 100 || x > 200)).toEqual([]);
    expect(points.filter(([x]) => x > 150).length / 20_000).toBeCloseTo(0.1, 2);
  });

  it.each([
    [
      'free',
      systemOf([0.5, 0, 0, 0.5, 0, 0, 0.2], [0.5, 0, 0, 0.5, 1, 0, 0.5], [0.5, 0, 0, 0.5, 0, 1, 0.3]),
      [0.1, 0.1, 1.3, 1.3],
    ],
    ['restricted', polygonGame(3, { rule: '111,101,110' }), [-0.7, -0.5, 0.4, 0.6]],
  ])('keeps the densities of a %s game in a close view', (_, system, view) => {
    const inView = ([x, y]) => x >= view[0] && y >= view[1] && x <= view[2] && y <= view[3];
    const mean = (points, axis) => points.reduce((total, point) => total + point[axis], 0) / points.length;
    const cropped = [...chaosPoints(system, { points: 60_000 })].flat().filter(inView);
    const zoomed = [...chaosPoints(system, { points: 30_000, view })].flat();
    expect(zoomed.every(inView)).toBe(true);
    for (const axis of [0, 1]) expect(Math.abs(mean(zoomed, axis) - mean(cropped, axis))).toBeLessThan(0.01);
  });

  it('is as dense at a zoom of 10⁹ as in the whole picture', async () => {
    const options = { size: 128, points: 20_000 };
    const whole = areaOf(await maskOf(sierpinski, { ...options, view: [0, 0, 1, 0.86] }));
    const deep = areaOf(await maskOf(sierpinski, { ...options, view: [0, 0, 2 ** -30, 0.86 * 2 ** -30] }));
    expect(deep / whole).toBeCloseTo(1, 1);
  });

  it('finds the fern’s stem at a zoom of 10⁹, where endless pieces overlap', async () => {
    expect(areaOf(await maskOf(fern, { size: 63, view: around([0, 1], 1e-9), points: 1e4 }))).toBe(63);
  });

  it('shows density by brightness, and gamma lifts the sparse parts', async () => {
    const uneven = createSystem({ maps: square.maps, weights: [0.4, 0.2, 0.2, 0.2] });
    const options = { size: 4, view: [0, 0, 1, 1], palette: 'grey', antialias: 1, points: 1000 };
    const [plain, lifted] = await Promise.all(
      [1, 3].map(async (gamma) => (await render(uneven, { ...options, gamma })).image),
    );
    expect(pixel(plain, 0, 3)[0]).toBeGreaterThan(pixel(plain, 3, 0)[0] + 20);
    expect(pixel(lifted, 3, 0)[0]).toBeGreaterThan(pixel(plain, 3, 0)[0] + 10);
  });

  it('smooths an edge, over a transparent background', async () => {
    const options = {
      size: 3,
      view: [-0.5, -0.5, 2.5, 2.5],
      palette: 'red',
      background: 'transparent',
      points: 1e5,
    };
    const { image } = await render(square, options);
    expect(pixel(image, 2, 0)).toEqual([0, 0, 0, 0]);
    expect(pixel(image, 0, 2)).toEqual([255, 0, 0, 112]);
  });
});
