// Transfer curves, from a sample to light. Reference white is 1, and only HDR goes above it.
import type { Curve } from './stored.js';

/** In cd/m², after ITU-R BT.2408. */
const REFERENCE_WHITE = 203;
const PQ_PEAK = 10000;
const HLG_PEAK = 1000;
/** Tone mapping leaves darker light as it is. */
const KNEE = 0.5;

export const linear: Curve = (v) => v;
export const srgb: Curve = (v) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4);
export const srgbSample = (light: number): number =>
  light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055;

/** A gamma of about 2.2 is how a file without a profile says sRGB, and browsers take it so. */
export const power = (gamma: number): Curve => (Math.abs(gamma - 2.2) < 0.05 ? srgb : (v) => v ** gamma);

/** SMPTE ST 2084. */
export const pq: Curve = (v) => {
  const root = v ** (32 / 2523);
  const share = (Math.max(root - 107 / 128, 0) / (2413 / 128 - (2392 / 128) * root)) ** (8192 / 1305);
  return (share * PQ_PEAK) / REFERENCE_WHITE;
};

/** ITU-R BT.2100. This gives the scene's light, from 0 to 1, which `hlgGain` takes to the display's. */
export const hlg: Curve = (v) =>
  v <= 0.5 ? (v * v) / 3 : (Math.exp((v - 0.55991073) / 0.17883277) + 0.28466892) / 12;

export const hlgGain = (red: number, green: number, blue: number): number =>
  ((0.2627 * red + 0.678 * green + 0.0593 * blue) ** 0.2 * HLG_PEAK) / REFERENCE_WHITE;

/** The factor that brings a pixel's brightest channel under 1, by a curve that is smooth at the knee. */
export function toneGain(brightest: number): number {
  if (brightest <= KNEE) return 1;
  const excess = (brightest - KNEE) / (1 - KNEE);
  return (KNEE + ((1 - KNEE) * excess) / (1 + excess)) / brightest;
}

/** By the codes of H.273. Television's curves (1, 6, 7, 11, 12, 14, 15) are shown as sRGB's, as by browsers. */
export const CURVES: Record<number, Curve | undefined> = {
  ...Object.fromEntries([1, 2, 6, 7, 11, 12, 13, 14, 15].map((code) => [code, srgb])),
  4: power(2.2),
  5: power(2.8),
  8: linear,
  9: (v) => (v > 0 ? 10 ** (2 * (v - 1)) : 0),
  10: (v) => (v > 0 ? 10 ** (2.5 * (v - 1)) : 0),
  16: pq,
  17: (v) => (52.37 / 48) * v ** 2.6,
  18: hlg,
};

export const hdrName = (curve: Curve | undefined): string | undefined =>
  curve === pq ? 'PQ' : curve === hlg ? 'HLG' : undefined;
