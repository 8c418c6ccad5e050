import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attractorOf } from '../src/attractor/attractor.js';
import {
  affine,
  chaosPoints,
  createSystem,
  frame,
  fromParts,
  hausdorffDistance,
  locate,
  PRESET_NAMES,
  polygonGame,
  preset,
  render,
  renderSteps,
  renderSvg,
  runJob,
} from '../src/index.js';
import { Random } from '../src/random.js';
import { canvasFor, projectionOf } from '../src/render/canvas.js';
import { plainPlotter } from '../src/render/chaos.js';
import { kernelPlotter } from '../src/render/kernel.js';
import { scatterOnto } from '../src/render/scatter.js';
import { chooseGrowth } from '../src/render/v-variable.js';
import { areaOf, failure, litPixels, maskOf, randomSystems, sameBytes, systemOf } from './support.js';

const [fern, sierpinski, square] = ['fern', 'sierpinski', 'square'].map(preset);
const restricted = polygonGame(4, { rule: 'no-repeat' });
const tetrahedron = createSystem({
  maps: [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ].map((translation) => fromParts({ scale: 0.5, translation })),
});
const around = ([x, y], reach) => [x - reach, y - reach, x + reach, y + reach];
const pixel = ({ width, data }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];

async function expectAgreement(system, options, methods = ['hutchinson', 'escape'], pixels = 2) {
  const chaos = await maskOf(system, { points: 3e5, ...options });
  for (const method of methods) {
    expect(
      hausdorffDistance(chaos, await maskOf(system, { ...options, method })),
      method,
    ).toBeLessThanOrEqual(pixels);
  }
}

describe('the three renderers agree', () => {
  it.each(PRESET_NAMES)('on %s', (name) =>
    // The mutant fern's tip and the tree's foot have so little weight that the game seldom gets there.
    expectAgreement(
      preset(name),
      { size: 96 },
      /fern|tree/.test(name) ? ['hutchinson'] : undefined,
      /mutant|tree/.test(name) ? 4 : 2,
    ),
  );

  it.each(['no-repeat', 'no-neighbour', 'no-opposite', '1110,1110,1110,1110'])(
    'on a square under %s',
    (rule) => expectAgreement(polygonGame(4, { rule }), { size: 96 }),
  );

  it('through a camera', () => expectAgreement(tetrahedron, { size: 64, camera: [50, -25] }));

  it('on a system that contracts only on average', () =>
    expectAgreement(systemOf([0, -1, 1, 0, 0, 0, 0.6], [0.4, 0, 0, 0.4, 0.6, 0, 0.4]), { size: 40 }, [
      'escape',
    ]));

  it('on random systems', () =>
    fc.assert(
      fc.asyncProperty(randomSystems, (system) => expectAgreement(system, { size: 48 }, undefined, 3)),
      { numRuns: 10 },
    ));

  it.each([
    ['sierpinski', sierpinski, '(1231132)'],
    ['the dragon', preset('dragon'), '(1)'],
    ['a restricted game', restricted, '(12324)'],
  ])('at a zoom of 10⁹ into %s', (_, system, address) =>
    expectAgreement(system, { size: 64, view: around(locate(system, address).point, 1e-9) }),
  );
});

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
    if (!system.moves) {
      const [{ pieces }, canvas] = scatters[0];
      const systems = [system, system === fern ? preset('leaning-fern') : system];
      scatters.push([
        { ...chooseGrowth({ systems, variability: 3 }, 5, new Random(1), projection), pieces },
        canvas,
      ]);
    }
    for (const [source, canvas] of scatters) {
      for (const tinted of [false, true]) {
        const [fast, plain] = [kernelPlotter, plainPlotter].map((make) => {
          const plotter = make(source, canvas, tinted);
          for (const [run, length] of [4096, 4096, 4096, 7].entries())
            plotter.plot(run, length, new Random(5, run));
          return plotter.finish();
        });
        expect(plain.words.some(Boolean)).toBe(true);
        expect(fast).toEqual(plain);
      }
    }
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

describe.each(['chaos', 'hutchinson', 'escape'])('%s', (method) => {
  it('colours by map', async () => {
    const options = { method, size: 16, view: [0, 0, 1, 1], colour: 'map', palette: 'red,blue', points: 1e5 };
    const { image } = await render(square, options);
    expect([pixel(image, 3, 12), pixel(image, 12, 3)]).toEqual([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
  });

  it('keeps pixels square, and says what it shows', async () => {
    const { image, view } = await render(square, {
      method,
      size: { width: 40, height: 10 },
      view: [0, 0, 1, 1],
      colour: 'mask',
      points: 1e4,
    });
    expect(view).toEqual([-1.5, 0, 2.5, 1]);
    expect(Math.abs(areaOf(litPixels(image)) - 110)).toBeLessThanOrEqual(10);
  });

  it('refuses a system that diverges, and a view that is empty', async () => {
    await expect(render(systemOf([2, 0, 0, 2, 1, 0]), { method })).rejects.toEqual(
      failure('diverges', /map 1/),
    );
    await expect(render(sierpinski, { method, size: 16, view: [5, 5, 6, 6] })).rejects.toEqual(
      failure('empty'),
    );
  });

  it('animates in one view, and ends with the picture', async () => {
    const steps = await renderSteps(sierpinski, { method, size: 48, points: 5000, colour: 'mask' });
    const areas = steps.map(({ image }) => areaOf(litPixels(image)));
    expect(steps.length).toBeGreaterThan(5);
    expect(new Set(steps.map(({ view }) => view.map((x) => x.toFixed(9)).join())).size).toBe(1);
    expect(areas[0] < areas.at(-1)).toBe(method === 'chaos');
  });
});

describe('Hutchinson iteration', () => {
  const carpet = preset('carpet');
  const unit = { method: 'hutchinson', size: 81, view: [0, 0, 1, 1] };

  it.each([0, 1, 2, 3])('leaves (8/9)^%i of the square', async (depth) => {
    expect(areaOf(await maskOf(carpet, { ...unit, depth }))).toBe(8 ** depth * 9 ** (4 - depth));
  });

  it('makes 3⁴ points of one', async () => {
    expect(areaOf(await maskOf(sierpinski, { method: 'hutchinson', start: 'point', depth: 4 }))).toBe(81);
  });

  it.each(['point', 'line', 'triangle', 'disc'])(
    'forgets a %s, at a depth that no list of shapes could hold',
    async (start) => {
      const options = { method: 'hutchinson', size: 64 };
      const deep = await maskOf(fern, { ...options, start, depth: 1000 });
      expect(hausdorffDistance(deep, await maskOf(fern, options))).toBeLessThan(2);
    },
  );

  it('copies a picture, colours and all, the right way up', async () => {
    const start = {
      width: 2,
      height: 2,
      channels: 3,
      data: Uint8Array.of(255, 0, 0, 0, 255, 0, 0, 0, 255, 9, 9, 9),
    };
    const { image } = await render(square, { ...unit, size: 16, start, depth: 1 });
    expect([pixel(image, 10, 10), pixel(image, 6, 2), pixel(image, 2, 14)]).toEqual([
      [255, 0, 0, 255],
      [0, 255, 0, 255],
      [0, 0, 255, 255],
    ]);
  });

  it('ends when one map stretches and pieces never shrink', async () => {
    const unbounded = systemOf(
      [1.3, 0.2, -0.2, 1.1, 0, 0, 0.4],
      [0.4, 0, 0, 0.4, 1, 0, 0.3],
      [0.4, 0, 0, 0.4, 0, 1, 0.3],
    );
    expect(areaOf(await maskOf(unbounded, { method: 'hutchinson', size: 32 }))).toBeGreaterThan(300);
  });

  it('writes an SVG of one shape a chain, with the name as text', () => {
    const { svg } = renderSvg({ ...sierpinski, name: '<script>&' }, { depth: 3, start: 'triangle' });
    expect(svg.match(/<path /g)).toHaveLength(27);
    expect(svg).toContain('<title>&#60;script&#62;&#38;</title>');
    expect(renderSvg(restricted, { depth: 3 }).svg.match(/<path /g)).toHaveLength(4 * 3 * 3);
    expect(() => renderSvg(polygonGame(400), { depth: 30 })).toThrow(
      failure('too-large', /depth of 1 or less/),
    );
  });
});

describe('escape time', () => {
  it('names a singular map', async () => {
    await expect(render(fern, { method: 'escape' })).rejects.toEqual(
      failure('singular', /map 1 \(0 0 0 0.16 0 0\)/),
    );
  });

  it('grows brighter towards the attractor', async () => {
    const { image } = await render(sierpinski, {
      method: 'escape',
      size: 64,
      view: [0, 0, 1, 1],
      palette: 'grey',
    });
    const row = [2, 14, 22].map((x) => pixel(image, x, 20)[0]);
    expect(row[0] < row[1] && row[1] < row[2]).toBe(true);
  });

  it('gives the Mandelbrot set its area of 1.507', async () => {
    const area = areaOf(await maskOf('mandelbrot', { size: 200, view: [-2, -1.5, 1, 1.5] }));
    expect((area * 9) / 200 ** 2).toBeCloseTo(1.507, 1.3);
  });

  it('gives each cube root of 1 its own basin', async () => {
    const { image } = await render('newton', { size: 40, view: [-2, -2, 2, 2], palette: 'red,lime,blue' });
    const hue = (x, y) => pixel(image, x, y).findIndex((value) => value > 128);
    expect([hue(30, 20), hue(15, 11), hue(15, 28)]).toEqual([0, 1, 2]);
  });
});

describe('V-variable fractals', () => {
  const systems = [sierpinski, preset('sierpinski-third')];
  const options = { view: [0, 0, 1, 1], points: 50_000 };

  it('of one system are its attractor', async () => {
    const one = await maskOf({ systems: [sierpinski], variability: 3 }, options);
    expect(hausdorffDistance(one, await maskOf(sierpinski, options))).toBeLessThan(1.5);
  });

  it('forget the system that they start from', async () => {
    const moved = createSystem({ maps: [affine(0.5, 0, 0, 0.5, 9, 9)] });
    const growth = chooseGrowth(
      { systems: [sierpinski], variability: 2 },
      30,
      new Random(1),
      canvasFor([0, 0, 1, 1], { size: 8 }).toCells,
    );
    const { game, anchors } = attractorOf(moved);
    const plotter = kernelPlotter({ ...growth, game, anchors }, canvasFor([0, 0, 1, 1], { size: 8 }), false);
    plotter.plot(0, 1000, new Random(1));
    expect(plotter.finish().words.reduce((a, b) => a + b)).toBe(1000);
  });

  it.each([1, 2])('show at most %i shapes at one level', async (variability) => {
    // Each system fills three quarters of a square, so the parts lie on a grid and can be compared.
    const quarters = [0, 3].map((gap) => createSystem({ maps: square.maps.filter((_, i) => i !== gap) }));
    const counts = [];
    for (let seed = 1; seed <= 6; seed++) {
      const { mask } = await maskOf(
        { systems: quarters, variability },
        { ...options, size: 32, points: 10_000, seed },
      );
      const parts = Array.from({ length: 16 }, (_, part) =>
        mask.filter((_, i) => (i >> 8) * 4 + ((i >> 3) & 3) === part).join(''),
      );
      counts.push(new Set(parts.filter((part) => part.includes('1'))).size);
    }
    expect(Math.max(...counts)).toBe(variability);
  });

  it('are seeded, and a sheet holds different ones', async () => {
    const sheet = (seed) =>
      maskOf({ systems, variability: 2, samples: 2 }, { ...options, size: { width: 65, height: 32 }, seed });
    const [a, again, b] = [await sheet(1), await sheet(1), await sheet(2)];
    expect([again, b].map(({ mask }) => sameBytes(mask, a.mask))).toEqual([true, false]);
    const [left, right] = [0, 1].map((half) =>
      a.mask.filter((_, i) => Math.sign((i % 65) - 32) === 2 * half - 1),
    );
    expect(left).not.toEqual(right);
  });
});

describe('pictures', () => {
  it.each([
    [{ size: 100_000 }, 'too-large'],
    [{ size: { width: 9000, height: 9000 } }, 'too-large'],
    [{ size: 0 }, 'bad-option'],
    [{ view: [1, 0, 0, 1] }, 'bad-option'],
    [{ view: [1, 1, 1 + 1e-15, 1 + 1e-15] }, 'bad-option'],
    [{ points: 0.5 }, 'bad-option'],
    [{ palette: 'firest' }, 'bad-option'],
    [{ background: '#12' }, 'bad-option'],
    [{ method: 'magic' }, 'bad-option'],
    [{ orbit: '5' }, 'bad-option'],
  ])('refuse %j', (options, code) => expect(render(fern, options)).rejects.toEqual(failure(code)));

  it('frame an attractor that is tiny, or far from the origin', async () => {
    const moved = (scale, x) =>
      systemOf([0.5, 0, 0, 0.5, x, 0], [0.5, 0, 0, 0.5, x + scale, 0], [0.5, 0, 0, 0.5, x, scale]);
    const [plain, ...others] = await Promise.all(
      [moved(1, 0), moved(1e-30, 0), moved(1, 1e9)].map((system) => maskOf(system, { points: 1e5 })),
    );
    for (const other of others) expect(hausdorffDistance(plain, other)).toBeLessThan(1.5);
  });

  it('show a line as bars and a point as a dot', async () => {
    const lit = async (system) =>
      areaOf(litPixels((await render(system, { size: 600, points: 1e4, palette: 'white' })).image));
    expect(await lit(preset('cantor'))).toBeGreaterThan(2000);
    expect(await lit(systemOf([0.5, 0, 0, 0.5, 1, 1]))).toBeGreaterThan(8);
  });

  it('draw an orbit over the attractor', async () => {
    const { image } = await render(sierpinski, {
      size: 100,
      view: [0, 0, 1, 1],
      points: 1000,
      orbit: '1(2)',
    });
    expect([pixel(image, 50, 99), pixel(image, 99, 99)]).toEqual([
      [255, 77, 109, 255],
      [255, 255, 255, 255],
    ]);
  });
});
