// "Samples"
import { len } from '../arithmetic.js';
import type { Model } from './model.js';
import type { Predictor } from './prediction.js';
import { sample } from './tile.js';

export interface Cut {
  low: number;
  high: number;
  t: number;
  up: boolean;
  slot: number;
  k: number;
}

export type ReadCut = (cut: Cut) => number;

function centreAndLean({ prediction }: Predictor): [number, number] {
  const centre = (prediction + 8) >> 4;
  return [centre, prediction - 16 * centre];
}

export function readSample(predictor: Predictor, top: number, read: ReadCut): number {
  const [centre, lean] = centreAndLean(predictor);
  const k = len(predictor.expected >> 4);
  let [low, high] = [0, top];
  const cut = (t: number, up: boolean, slot: number): number => {
    if (t <= low) return Number(up);
    if (t > high) return Number(!up);
    const beyond = read({ low, high, t, up, slot, k });
    if (beyond === Number(up)) low = t;
    else high = t - 1;
    return beyond;
  };
  const side = cut(centre + Number(lean >= 0), lean >= 0, 0);
  const up = side === Number(lean >= 0);
  const piece = (size: number, slot: number) => cut(up ? low + size : high + 1 - size, up, slot);
  let n = 0;
  while (piece(2 ** (k + Math.max(n - 1, 0)), 1 + side + 2 * Math.min(n, 5))) n++;
  for (let node = 1; low < high; ) {
    node = 2 * node + piece((high + 1 - low) >> 1, 12 + 4 * (n > 0 ? 2 : side) + Math.min(node, 4));
  }
  return low;
}

export function photographCuts(
  model: Model,
  predictor: Predictor,
  N: number[],
  c: number,
  thorough: number,
): ReadCut {
  const [centre, lean] = centreAndLean(predictor);
  const { expected } = predictor;
  const s = Math.max(len(expected) - 2, 0);
  const sign = lean < 0 ? -1 : 1;
  const size = (v: number) => 4 + Math.sign(v) * Math.min(len(Math.abs(v)), 4);
  const before = c === 0 ? 0 : size((sign * predictor.E(0, 0, c - 1)) >> 4);
  const values = [
    4 * (2 * s + (expected >> s)) + (Math.abs(lean) >> 2),
    9 * size(sign * (sample(N[0], c) - centre)) + size(sign * (sample(N[1], c) - centre)),
    9 * before + size((sign * (predictor.E(-1, 0, c) + predictor.E(0, -1, c))) >> 4),
  ];
  return ({ low, high, t, up, slot, k }) => {
    const lone = t === low + 1 ? t : t === high ? 256 + t : 0;
    const all = [...values.map((v) => 64 * v + 4 * k + c), 8 * lone + 4 * Number(up) + c];
    return model.decide(14, slot, thorough ? all : all.slice(0, 2));
  };
}
