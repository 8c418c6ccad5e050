// "Samples"
import { len } from '../arithmetic.js';
import type { LinearPredictor } from './linear-prediction.js';
import type { Model } from './model.js';
import { sample } from './tile.js';

export interface Pivot {
  low: number;
  high: number;
  t: number;
  up: boolean;
  slot: number;
  k: number;
}

export type ReadBeyond = (beyond: Pivot) => number;

function roundedAndFraction({ prediction }: LinearPredictor): [number, number] {
  const R = (prediction + 8) >> 4;
  return [R, prediction - 16 * R];
}

export function readSample(predictor: LinearPredictor, top: number, read: ReadBeyond): number {
  const [R, d] = roundedAndFraction(predictor);
  const k = len(predictor.expected >> 4);
  let [low, high] = [0, top];
  const beyond = (t: number, up: boolean, slot: number): number => {
    if (t <= low) return Number(up);
    if (t > high) return Number(!up);
    const answer = read({ low, high, t, up, slot, k });
    if (answer === Number(up)) low = t;
    else high = t - 1;
    return answer;
  };
  const side = beyond(R + Number(d >= 0), d >= 0, 0);
  const up = side === Number(d >= 0);
  const past = (size: number, slot: number) => beyond(up ? low + size : high + 1 - size, up, slot);
  let n = 0;
  while (past(2 ** (k + Math.max(n - 1, 0)), 1 + side + 2 * Math.min(n, 5))) n++;
  for (let node = 1; low < high; ) {
    node = 2 * node + past((high + 1 - low) >> 1, 12 + 4 * (n > 0 ? 2 : side) + Math.min(node, 4));
  }
  return low;
}

export function photographReader(
  model: Model,
  predictor: LinearPredictor,
  N: number[],
  c: number,
  fourContexts: number,
): ReadBeyond {
  const [R, d] = roundedAndFraction(predictor);
  const { expected } = predictor;
  const s = len(expected >> 2);
  const sign = d < 0 ? -1 : 1;
  const size = (v: number) => 4 + Math.sign(v) * Math.min(len(Math.abs(v)), 4);
  const before = c === 0 ? 0 : size((sign * predictor.E(0, 0, c - 1)) >> 4);
  const values = [
    4 * (2 * s + (expected >> s)) + (Math.abs(d) >> 2),
    9 * size(sign * (sample(N[0], c) - R)) + size(sign * (sample(N[1], c) - R)),
    9 * before + size((sign * (predictor.E(-1, 0, c) + predictor.E(0, -1, c))) >> 4),
  ];
  return ({ low, high, t, up, slot, k }) => {
    const lone = t === low + 1 ? t : t === high ? 256 + t : 0;
    const all = [...values.map((v) => 64 * v + 4 * k + c), 8 * lone + 4 * Number(up) + c];
    return model.bit(14, slot, fourContexts ? all : all.slice(0, 2));
  };
}
