// The flame kernels in plain TypeScript. The variations' own source runs as it is, over the plain `math` and
// `random` that twin.test.ts puts in place of the kernels'.
import * as parametric from '../../assembly/flame/variations/parametric.js';
import * as plain from '../../assembly/flame/variations/plain.js';
import * as scattering from '../../assembly/flame/variations/scattering.js';
import { roll } from '../../src/attractor/dice.js';
import { argumentsOf } from '../../src/flame/catalogue.js';
import { GAIN } from '../../src/flame/draw/develop.js';
import { UNIT } from '../../src/flame/draw/histogram.js';
import { diceFor, inksFor, ORBIT, opacitiesFor, SHADES, UNSEEN_STEPS } from '../../src/flame/draw/rules.js';
import { ladderOf, RUNGS, stampsFor } from '../../src/flame/draw/stamps.js';
import { clamp, range, sum } from '../../src/numbers.js';

const FORMULAS = { ...plain, ...parametric, ...scattering };

const affine = ([a, b, c, d, e, f], [x, y]) => [a * x + c + b * y, d * x + f + e * y];

function move(walker, { pre, variations, post, colour, colourSpeed }) {
  const [x, y] = affine(pre, walker.point);
  const terms = variations.map((variation) => {
    const formula = FORMULAS[variation.name.replace('_b', 'B')];
    return formula(x, y, ...argumentsOf(variation, pre)).map((value) => variation.weight * value);
  });
  walker.point = affine(post, [sum(terms.map(([u]) => u)), sum(terms.map(([, v]) => v))]);
  walker.shade += colourSpeed * (colour - walker.shade);
}

/** One run of the game. */
export function plainGame(flame, { columns, rows, toCells }, points, random) {
  const { transforms, final } = flame;
  const [{ slots, slotBits }, inks, opacities] = [diceFor(flame), inksFor(flame), opacitiesFor(flame)];
  const histogram = { words: new Int32Array(4 * columns * rows), carried: new Map(), lost: 0 };
  const fresh = () => ({ point: [random.between(-1, 1), random.between(-1, 1)], last: transforms.length });

  const step = (walkers) => {
    for (const walker of walkers) walker.last = roll(slots, slotBits, walker.last, random.word());
    for (const walker of walkers.toSorted((a, b) => a.last - b.last)) move(walker, transforms[walker.last]);
    const lost = walkers.filter(({ point }) => !point.every((value) => Math.abs(value) <= 1e10));
    for (const walker of lost) Object.assign(walker, fresh());
    return lost.length;
  };
  const look = (walkers) => {
    const seen = walkers.map((walker) => ({ ...walker }));
    const chosen = final ? seen.filter(() => final.opacity >= 1 || random.between(0, 1) < final.opacity) : [];
    for (const walker of chosen) move(walker, final);
    return seen;
  };
  const plot = ({ point, shade, last }) => {
    const [column, row] = affine(toCells, point).map(Math.floor);
    if (!(column >= 0 && column < columns && row >= 0 && row < rows)) return;
    const [cell, ink] = [4 * (row * columns + column), 4 * clamp(Math.floor(shade * SHADES), 0, SHADES - 1)];
    for (let i = 0; i < 4; i++)
      histogram.words[cell + i] += Math.floor((inks[ink + i] * opacities[last]) / UNIT);
  };

  const swarm = range(Math.ceil(points / ORBIT)).map(() => ({ ...fresh(), shade: random.between(0, 1) }));
  for (let i = 0; i < UNSEEN_STEPS; i++) step(swarm);
  for (let left = points; left > 0; left -= swarm.length) {
    histogram.lost += step(swarm.slice(0, left));
    look(swarm.slice(0, left)).forEach(plot);
  }
  return histogram;
}

/** The light of the whole picture. */
export function plainDevelop({ words, lost }, flame, film, points) {
  const { width, height, supersample, margin, columns, rows, scale } = film;
  const rungs = ladderOf(flame, supersample).map((radius) => stampsFor(radius, flame.filter, supersample));
  const count = (x, y) =>
    x >= 0 && x < columns && y >= 0 && y < rows ? words[4 * (y * columns + x) + 3] / UNIT : 0;
  const around = range(supersample | 1).map((i) => i - (supersample >> 1));
  const light = new Float64Array(4 * width * height);
  for (let cell = 0; cell < columns * rows; cell++) {
    const [x, y] = [cell % columns, Math.floor(cell / columns)];
    if (count(x, y) === 0) continue;
    const crowd = sum(around.flatMap((dy) => around.map((dx) => count(x + dx, y + dy))));
    const rung =
      RUNGS * flame.estimator.curve * Math.log(Math.ceil((crowd * supersample ** 2) / around.length ** 2));
    const stamp =
      rungs[Math.min(rungs.length - 1, Math.round(rung))][
        (y % supersample) * supersample + (x % supersample)
      ];
    const strength = GAIN * flame.tone.brightness * Math.log1p((count(x, y) * scale ** 2) / (points - lost));
    stamp.weights.forEach((weight, i) => {
      const column = Math.floor(x / supersample) - margin + stamp.left + (i % stamp.width);
      const row = Math.floor(y / supersample) - margin + stamp.top + Math.floor(i / stamp.width);
      if (column < 0 || column >= width || row < 0 || row >= height) return;
      for (let c = 0; c < 4; c++)
        light[4 * (row * width + column) + c] +=
          (weight * strength * words[4 * cell + c]) / words[4 * cell + 3];
    });
  }
  return light;
}
