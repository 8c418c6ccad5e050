// The metrics as they are defined, a whole picture at a time and in double precision.
import { toGrey } from '../../src/index.js';
import { WEIGHTS } from '../../src/metrics/ssimulacra2-weights.js';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const alphaOf = ({ channels, data }, pixel) => (channels % 2 ? 255 : data[(pixel + 1) * channels - 1]);

/** The paper's formula, window by window. */
export function plainSsim(first, second) {
  const [a, b] = [toGrey(first), toGrey(second)];
  const [w, h] = [Math.min(11, a.width), Math.min(11, a.height)];
  const windows = [];
  for (let top = 0; top + h <= a.height; top++) {
    for (let left = 0; left + w <= a.width; left++) {
      const taps = Array.from({ length: w * h }, (_, i) => {
        const [x, y] = [i % w, Math.floor(i / w)];
        const at = (top + y) * a.width + left + x;
        const bell = Math.exp(-((x - (w - 1) / 2) ** 2 + (y - (h - 1) / 2) ** 2) / 4.5);
        const weight = alphaOf(a, at) || alphaOf(b, at) ? bell : 0;
        return { weight, p: a.data[at * a.channels], q: b.data[at * b.channels] };
      });
      const total = sum(taps.map((tap) => tap.weight));
      const mean = (f) => sum(taps.map((tap) => tap.weight * f(tap))) / total;
      const [mp, mq] = [mean(({ p }) => p), mean(({ q }) => q)];
      const variances = mean(({ p, q }) => (p - mp) ** 2 + (q - mq) ** 2);
      const covariance = mean(({ p, q }) => (p - mp) * (q - mq));
      const index =
        ((2 * mp * mq + 6.5025) * (2 * covariance + 58.5225)) /
        ((mp ** 2 + mq ** 2 + 6.5025) * (variances + 58.5225));
      if (total > 0) windows.push({ total, index });
    }
  }
  if (windows.length === 0) return 1;
  return sum(windows.map(({ total, index }) => total * index)) / sum(windows.map(({ total }) => total));
}

function drawPlane(width, height, sample) {
  const values = new Float64Array(width * height).map((_, i) => sample(i % width, Math.floor(i / width), i));
  return { width, height, values };
}

function linearPlanes(picture, background) {
  const { width, height, channels, data } = picture;
  return [0, 1, 2].map((c) =>
    drawPlane(width, height, (_x, _y, i) => {
      const alpha = alphaOf(picture, i) / 255;
      const v = (alpha * data[i * channels + (channels < 3 ? 0 : c)]) / 255 + (1 - alpha) * background;
      return v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4;
    }),
  );
}

function halve({ width, height, values }) {
  const at = (x, y) => values[Math.min(y, height - 1) * width + Math.min(x, width - 1)];
  const mean = (x, y) => (at(x, y) + at(x + 1, y) + at(x, y + 1) + at(x + 1, y + 1)) / 4;
  return drawPlane(Math.ceil(width / 2), Math.ceil(height / 2), (x, y) => mean(2 * x, 2 * y));
}

function toXyb([{ values: red }, { values: green }, { values: blue }]) {
  const cone = (r, g, b) =>
    red.map(
      (_, i) => Math.cbrt(r * red[i] + g * green[i] + b * blue[i] + 0.0037930733) - Math.cbrt(0.0037930733),
    );
  const [l, m] = [cone(0.3, 0.622, 0.078), cone(0.23, 0.692, 0.078)];
  const s = cone(0.2434226892, 0.2047674442, 0.5518098665);
  return [
    l.map((_, i) => 7 * (l[i] - m[i]) + 0.42),
    l.map((_, i) => (l[i] + m[i]) / 2 + 0.01),
    l.map((_, i) => s[i] - (l[i] + m[i]) / 2 + 0.55),
  ];
}

const TAPS = [0.2646211055, 0.212928592, 0.1093353728, 0.0360111147, 0.0094143678];

function blur(values, { width, height }) {
  const along = (from, dx, dy) =>
    drawPlane(width, height, (x, y) => {
      let total = 0;
      for (let k = -4; k <= 4; k++) {
        const u = x + k * dx;
        const v = y + k * dy;
        if (u >= 0 && u < width && v >= 0 && v < height) total += TAPS[Math.abs(k)] * from[v * width + u];
      }
      return total;
    }).values;
  return along(along(values, 1, 0), 0, 1);
}

function norms(p, q, size) {
  const products = (a, b) => a.map((v, i) => v * b[i]);
  const [P, Q, pp, qq, pq] = [p, q, products(p, p), products(q, q), products(p, q)].map((v) => blur(v, size));
  const structure = p.map((_, i) => {
    const alike = (2 * (pq[i] - P[i] * Q[i]) + 0.0009) / (pp[i] - P[i] ** 2 + qq[i] - Q[i] ** 2 + 0.0009);
    return 1 - (1 - (P[i] - Q[i]) ** 2) * alike;
  });
  const added = p.map((_, i) => (1 + Math.abs(q[i] - Q[i])) / (1 + Math.abs(p[i] - P[i])) - 1);
  const maps = [structure, added, added.map((v) => -v)];
  const norm = (map, n) => (sum(map.map((v) => Math.max(0, v) ** n)) / map.length) ** (1 / n);
  return [1, 4].flatMap((n) => maps.map((map) => norm(map, n)));
}

function scoreOn(background, original, other) {
  let [a, b] = [linearPlanes(original, background), linearPlanes(other, background)];
  let t = 0;
  for (let scale = 0; scale < 6; scale++) {
    const [p, q] = [toXyb(a), toXyb(b)];
    for (let c = 0; c < 3; c++)
      t += 0.9562382617 * sum(norms(p[c], q[c], a[0]).map((norm, i) => norm * WEIGHTS[6 * c + scale][i]));
    [a, b] = [a.map(halve), b.map(halve)];
  }
  const u = 2.3267656429 * t - 0.0208845212 * t ** 2 + 0.000062484966258 * t ** 3;
  return u > 0 ? 100 - 10 * u ** 0.6276336468 : 100;
}

export function plainSsimulacra2(original, other) {
  const backgrounds = original.channels % 2 && other.channels % 2 ? [0] : [0.1, 0.9];
  return Math.min(...backgrounds.map((grey) => scoreOn(grey, original, other)));
}
