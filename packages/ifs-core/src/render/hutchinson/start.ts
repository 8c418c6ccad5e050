import { type Attractor, sizeOf } from '../../attractor/attractor.js';
import { checkChoice, IfsError } from '../../errors.js';
import { type AffineMap, applyMap, fixedPoint } from '../../maps/affine.js';
import { type Box, centreOf, gapBetween, mapBox } from '../../maps/box.js';
import { distance, type Point, subtract } from '../../maps/vector.js';
import { range } from '../../numbers.js';
import { packColour, WHITE } from '../../picture/palette.js';
import { checkRaster, pixelAt, type Raster } from '../../picture/raster.js';
import { checkPoint, type RenderOptions, type StartShape } from '../common/options.js';

/** A start for Hutchinson iteration: a figure on the unit square, and where that square lies. */
export interface Start {
  /** From (u, v) in the unit square to the system's space. */
  place: AffineMap;
  /** The figure's packed colour at (u, v), or 0 outside it. */
  colourAt: (u: number, v: number) => number;
  outline: Point[];
}

interface Figure {
  covers: (u: number, v: number) => boolean;
  outline: Point[];
}

// biome-ignore format: the outlines are tables
const FIGURES: Record<StartShape, Figure> = {
  square: { covers: () => true, outline: [[0, 0], [1, 0], [1, 1], [0, 1]] },
  triangle: { covers: (u, v) => v <= 1 - Math.abs(2 * u - 1), outline: [[0, 0], [1, 0], [0.5, 1]] },
  disc: {
    covers: (u, v) => (u - 0.5) ** 2 + (v - 0.5) ** 2 <= 0.25,
    outline: range(48).map((i) => [Math.cos, Math.sin].map((wave) => (1 + wave((Math.PI * i) / 24)) / 2)),
  },
  line: { covers: () => true, outline: [[0, 0], [1, 0]] },
  point: { covers: () => true, outline: [[0, 0]] },
};

/** The shapes that Hutchinson iteration can start from. */
export const START_SHAPES: readonly StartShape[] = ['square', 'triangle', 'disc', 'line', 'point'];

/** A start over a flat attractor is given this much height against its width, or the other way round. */
const THINNEST = 0.1;

export function startFor(
  attractor: Attractor,
  { from, start = from ? 'point' : 'square' }: RenderOptions,
): Start {
  if (from && start !== 'point')
    throw new IfsError('bad-option', 'start from either a point or a shape, not both');
  if (typeof start !== 'string') return pictureStart(attractor, start);
  const { covers, outline } = FIGURES[checkChoice('the start', start, START_SHAPES)];
  const white = packColour(WHITE);
  const place = from ? spanning(checkPoint(attractor.system, from), [], []) : placeShape(attractor, start);
  return { place, colourAt: (u, v) => (covers(u, v) ? white : 0), outline };
}

function sidesOf(attractor: Attractor): number[] {
  const { min, max } = attractor.box;
  return [0, 1].map((axis) => Math.max(max[axis] - min[axis], THINNEST * sizeOf(attractor)));
}

const spanning = (origin: Point, u: Point, v: Point): AffineMap => ({
  matrix: origin.flatMap((_, axis) => [u[axis] ?? 0, v[axis] ?? 0]),
  translation: origin,
});

function centred({ box }: Attractor, width: number, height: number): AffineMap {
  const origin = centreOf(box).map((middle, axis) => middle - ([width, height][axis] ?? 0) / 2);
  return spanning(origin, [width], [0, height]);
}

function placeShape(attractor: Attractor, shape: StartShape): AffineMap {
  const [width, height] = sidesOf(attractor);
  if (shape === 'point') return centred(attractor, 0, 0);
  if (shape !== 'line') return centred(attractor, width, height);
  // A curve's chord runs from its first map's fixed point to its last map's far end.
  const { maps } = attractor.system;
  const from = fixedPoint(maps[0]) ?? attractor.anchors[0].point;
  const last = maps[maps.length - 1];
  const ends = [applyMap(last, from), fixedPoint(last) ?? from];
  const to = ends.reduce((a, b) => (distance(from, b) > distance(from, a) ? b : a));
  return distance(from, to) > 0 ? spanning(from, subtract(to, from), []) : centred(attractor, width, 0);
}

function pictureStart(attractor: Attractor, picture: Raster): Start {
  const { width, height, channels, data } = checkRaster(picture);
  if (channels % 2 === 0 && !data.some((alpha, i) => i % channels === channels - 1 && alpha > 0)) {
    throw new IfsError('empty', 'the start picture is wholly transparent');
  }
  const [w, h] = sidesOf(attractor);
  const scale = Math.min(w / width, h / height);
  const colourAt = (u: number, v: number): number => {
    const colour = pixelAt(picture, Math.floor(u * width), Math.floor((1 - v) * height));
    return colour[3] === 0 ? 0 : packColour(colour);
  };
  return {
    place: centred(attractor, scale * width, scale * height),
    colourAt,
    outline: FIGURES.square.outline,
  };
}

/** Patches of more samples than this along a side are halved, so that those out of sight can be skipped. */
const PATCH = 64;

/**
 * Calls `visit` for points of the start all over its image under `map`, at most `step` apart. `map` runs from
 * the unit square. Parts that miss `window` are skipped.
 */
export function sampleStart(
  start: Start,
  map: AffineMap,
  { step, window }: { step: number; window?: Box },
  visit: (x: number, y: number, z: number, colour: number) => void,
): void {
  const [xu, xv, yu, yv, zu = 0, zv = 0] = map.matrix;
  const [x0, y0, z0 = 0] = map.translation;
  const lengths = [Math.hypot(xu, yu, zu), Math.hypot(xv, yv, zv)];
  // A singular map lays both sides along one line, where a few rows of samples cover as much as all.
  const area = Math.hypot(xu * yv - xv * yu, xu * zv - xv * zu, yu * zv - yv * zu);
  const shorter = lengths[0] < lengths[1] ? 0 : 1;
  const flat = area < step * lengths[1 - shorter];
  if (flat) lengths[shorter] = Math.min(lengths[shorter], PATCH * step);
  const patches: Box[] = [{ min: [0, 0], max: [1, 1] }];
  for (let patch = patches.pop(); patch; patch = patches.pop()) {
    const { min, max } = patch;
    if (window && gapBetween(mapBox(map, patch), window) > 0) continue;
    const [across, up] = lengths.map(
      (length, axis) => Math.ceil((length * (max[axis] - min[axis])) / step) || 1,
    );
    if (Math.max(across, up) > PATCH) {
      patches.push(...halve(patch, across > up ? 0 : 1));
      continue;
    }
    for (let j = 0; j < up; j++) {
      const v = min[1] + ((j + 0.5) / up) * (max[1] - min[1]);
      for (let i = 0; i < across; i++) {
        const u = min[0] + ((i + 0.5) / across) * (max[0] - min[0]);
        const colour = start.colourAt(u, v);
        if (colour !== 0) visit(x0 + xu * u + xv * v, y0 + yu * u + yv * v, z0 + zu * u + zv * v, colour);
      }
    }
  }
}

function halve({ min, max }: Box, axis: number): Box[] {
  const middle = (min[axis] + max[axis]) / 2;
  // At the limit of double precision a patch cannot be halved.
  if (middle === min[axis] || middle === max[axis]) return [];
  return [
    { min, max: max.with(axis, middle) },
    { min: min.with(axis, middle), max },
  ];
}
