// The flame kernels in plain TypeScript. The variations' own source runs as it is, over the plain `math` and
// `random` that twin.test.ts puts in place of the kernels'.
import * as complex from '../../assembly/flame/variations/complex.js';
import * as parametric from '../../assembly/flame/variations/parametric.js';
import * as piecewise from '../../assembly/flame/variations/piecewise.js';
import * as plain from '../../assembly/flame/variations/plain.js';
import * as scattering from '../../assembly/flame/variations/scattering.js';
import { sample } from '../../src/attractor/alias-tables.js';
import { GAIN } from '../../src/flame/draw/density.js';
import { blurRadii, footprintMaker, LEVELS_PER_E } from '../../src/flame/draw/footprints.js';
import {
  aliasTablesFor,
  cumulativeChances,
  inksFor,
  ORBIT,
  SHADES,
  UNIT,
  UNSEEN_STEPS,
} from '../../src/flame/draw/rules.js';
import { argumentsOf, formulaName, isAdded } from '../../src/flame/variations.js';
import { clamp, range, sum } from '../../src/numbers.js';

export const FORMULAS = { ...plain, ...parametric, ...piecewise, ...complex, ...scattering };
const SHUFFLES = 32;
const { fround } = Math;

const affine = ([a, b, c, d, e, f], [x, y]) => [a * x + c + b * y, d * x + f + e * y];
const add = ([x, y], [u, v]) => [x + u, y + v];

/** Each variation moves all the walkers before the next does, which is the order of the random numbers. */
function move(walkers, { pre, variations, post, colour, colourSpeed }, last) {
  const staged = (stage) => variations.filter((variation) => variation.stage === stage);
  const vary = (variation, point) =>
    FORMULAS[formulaName(variation.name)](...point, ...argumentsOf(variation, pre)).map(
      (value) => variation.weight * value,
    );
  const inTurn = (points, variation) =>
    points.map((point) => add(vary(variation, point), isAdded(variation) ? point : [0, 0]));
  const inputs = staged('pre').reduce(
    inTurn,
    walkers.map(({ point }) => affine(pre, point)),
  );
  const sums = staged('sum').reduce(
    (totals, variation) => totals.map((total, i) => add(total, vary(variation, inputs[i]))),
    inputs.map(() => [0, 0]),
  );
  return staged('post')
    .reduce(inTurn, sums)
    .map((point, i) => {
      const { shade, last: before } = walkers[i];
      return {
        point: affine(post, point),
        shade: fround(shade + fround(fround(colourSpeed) * fround(fround(colour) - shade))),
        last,
        before,
      };
    });
}

/** One run of the game. */
export function plainGame(flame, { columns, rows, toCells }, points, random) {
  const { transforms, final } = flame;
  const [tables, cumulative, inks] = [aliasTablesFor(flame), cumulativeChances(flame), inksFor(flame)];
  const words = new Int32Array(4 * columns * rows);
  const orbits = Math.ceil(points / ORBIT);
  const fresh = () => ({ point: [random.between(-1, 1), random.between(-1, 1)], last: transforms.length });
  let swarm = range(orbits).map(() => ({ ...fresh(), shade: fround(random.between(0, 1)) }));
  const shuffle = () => {
    const order = [];
    for (const i of range(orbits)) {
      const other = random.below(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return [...order, ...order];
  };
  const shuffles = tables ? [] : range(SHUFFLES).map(shuffle);

  const byShare = () => {
    const order = shuffles[(random.word() >>> 0) % SHUFFLES].slice(random.below(orbits));
    const offset = random.between(0, 1);
    const ends = cumulative.map((chance) => Math.floor(chance * orbits + offset));
    return ends.map((end, i) => order.slice(ends[i - 1] ?? 0, end).map((walker) => swarm[walker]));
  };
  const byChoice = () => {
    const choices = swarm.map(({ last }) => sample(tables.slots, tables.slotBits, last, random.word()));
    return transforms.map((_, i) => swarm.filter((_, walker) => choices[walker] === i));
  };
  const step = () => {
    swarm = (tables ? byChoice() : byShare()).flatMap((group, i) => move(group, transforms[i], i));
    const lost = swarm.filter(({ point }) => !point.every((value) => Math.abs(value) <= 1e10));
    for (const walker of lost) Object.assign(walker, fresh(), { last: walker.before, hidden: true });
    return lost.length;
  };
  const look = () =>
    final
      ? move(swarm, final).map((seen, i) =>
          final.opacity >= 1 || random.between(0, 1) < final.opacity
            ? { ...seen, last: swarm[i].last, hidden: swarm[i].hidden }
            : swarm[i],
        )
      : swarm;
  const plot = ({ point, shade, last, hidden }) => {
    const [column, row] = affine(toCells, point).map(Math.floor);
    if (!(column >= 0 && column < columns && row >= 0 && row < rows)) return;
    const [cell, ink] = [
      4 * (row * columns + column),
      4 * clamp(Math.floor(fround(shade * SHADES + (flame.smoothPalette ? 0.5 : 0))), 0, SHADES - 1),
    ];
    const opacity = Math.round(UNIT * (hidden ? 0 : transforms[last].opacity));
    for (let i = 0; i < 4; i++) words[cell + i] += Math.floor((inks[ink + i] * opacity) / UNIT);
  };

  for (let i = 0; i < UNSEEN_STEPS; i++) step();
  let lost = 0;
  for (let left = points; left > 0; left -= orbits) {
    lost += step();
    look().slice(0, left).forEach(plot);
  }
  return { words, lost };
}

/** The light of the whole picture. */
export function plainDensity({ words, lost }, flame, grid, points) {
  const { width, height, supersample, margin, columns, rows, scale } = grid;
  const [radii, footprintFor] = [blurRadii(flame, supersample), footprintMaker(flame, supersample)];
  const count = (x, y) =>
    x >= 0 && x < columns && y >= 0 && y < rows ? words[4 * (y * columns + x) + 3] / UNIT : 0;
  const around = range(supersample | 1).map((i) => i - (supersample >> 1));
  const light = new Float64Array(4 * width * height);
  for (let cell = 0; cell < columns * rows; cell++) {
    const [x, y] = [cell % columns, Math.floor(cell / columns)];
    if (count(x, y) === 0) continue;
    const crowd = sum(around.flatMap((dy) => around.map((dx) => count(x + dx, y + dy))));
    const level =
      LEVELS_PER_E *
      flame.estimator.curve *
      Math.log(Math.ceil((crowd * supersample ** 2) / around.length ** 2));
    const footprint = footprintFor(
      radii[Math.min(radii.length - 1, Math.round(level))],
      x % supersample,
      y % supersample,
    );
    const strength = GAIN * flame.tone.brightness * Math.log1p((count(x, y) * scale ** 2) / (points - lost));
    footprint.weights.forEach((weight, i) => {
      const column = Math.floor(x / supersample) - margin + footprint.left + (i % footprint.width);
      const row = Math.floor(y / supersample) - margin + footprint.top + Math.floor(i / footprint.width);
      if (column < 0 || column >= width || row < 0 || row >= height) return;
      for (let c = 0; c < 4; c++)
        light[4 * (row * width + column) + c] +=
          (weight * strength * words[4 * cell + c]) / words[4 * cell + 3];
    });
  }
  return light;
}
