// "Version 1". The fields, the inputs and the weights that differ are beside those of version 2.
import { clamp, div } from './arithmetic.js';
import type { Surroundings } from './inputs.js';

export const exactPrediction = ({ top, T, L }: Surroundings) =>
  clamp(L + top[0][1], Math.min(T, L), Math.max(T, L));

/** One pixel's channels, from its sample in each plane. */
export function pixelOfVersion1(samples: number[], lossless: boolean): number[] {
  const [Y, Co, Cg] = samples;
  const grey = lossless ? 128 + Y : (Y + 2056) >> 4;
  const values = samples.length < 3 ? [grey] : lossless ? exactColour(Y, Co, Cg) : lossyColour(Y, Co, Cg);
  if (values.length < samples.length) values.push(128 + samples[values.length]);
  return values.map((value) => clamp(value, 0, 255));
}

function lossyColour(Y: number, Co: number, Cg: number): number[] {
  const t = 3 * (Y + 2056);
  return [div(t - 2 * Cg + 3 * Co, 48), div(t + 4 * Cg, 48), div(t - 2 * Cg - 3 * Co, 48)];
}

function exactColour(Y: number, Co: number, Cg: number): number[] {
  const t = Y + 128 - (Cg >> 1);
  return [t - (Co >> 1) + Co, t + Cg, t - (Co >> 1)];
}
