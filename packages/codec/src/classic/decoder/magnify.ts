// The maps, iterated on a finer grid. A map halves its domain, so an iterate on one grid is the maps applied, with no
// shrinking, to the iterate before it on a grid half as fine. Each sample can therefore be followed down to the
// encoded size, and a crop costs only its own samples, however deep the zoom.
import type { Magnifier } from '../../coder.js';
import { intersect, type Rectangle } from '../../geometry/rectangles.js';
import { blocksUnder, type Owners, type Request, throughMap } from '../../geometry/requests.js';
import type { Plane } from '../../planes.js';
import { CONTRAST_UNIT, clampSample } from '../blocks.js';
import { type DecoderKernels, Field, type Operator, RECORD } from '../kernels.js';
import { followOrbits, type PlaneOrbit } from './attractor.js';
import { meanOfSquare } from './describe.js';

interface PlaneDetail {
  records: Int16Array;
  owners: Owners;
  /** The iterate at which following ends, and each block's offset in each iteration after it. */
  base: Plane;
  offsets: Float32Array[];
  /** The unfiltered picture at the encoded size. */
  unfiltered: Plane;
}

interface TileDetail extends Rectangle {
  planes: PlaneDetail[];
}

function ownersOf({ width, height, records }: Operator): Owners {
  const stride = width / 2;
  const cells = new Uint16Array((stride * height) / 2);
  for (let at = 0; at < records.length; at += RECORD) {
    const [x, y, side] = [
      records[at + Field.X] / 2,
      records[at + Field.Y] / 2,
      1 << (records[at + Field.Log] - 1),
    ];
    for (let row = y; row < y + side; row++)
      cells.fill(at / RECORD, row * stride + x, row * stride + x + side);
  }
  return { cells, cellLog: 1, stride };
}

/** Puts each map in the offset form, for its application to `plane`. A domain's mean is the same on every grid. */
function offsetsFor({ records, removesMeans }: Operator, plane: Plane): Float32Array {
  return Float32Array.from({ length: records.length / RECORD }, (_, block) => {
    const [, , log, value, contrast, x, y] = records.subarray(RECORD * block);
    if (!removesMeans || contrast === 0) return value;
    return value - (contrast / CONTRAST_UNIT) * meanOfSquare(plane, x, y, 2 << log);
  });
}

function detailOf(kernels: DecoderKernels, orbit: PlaneOrbit, octaves: number, toRest: boolean): PlaneDetail {
  const { operator, start, iterations, plane: unfiltered } = orbit;
  // At rest, each finer grid takes one more iteration. A given count is kept to, and may end above the encoded size.
  const depth = toRest ? octaves : Math.min(iterations, octaves);
  const base = toRest ? unfiltered : kernels.iterate(operator, iterations - depth, start);
  const offsets: Float32Array[] = [];
  for (let plane = base; offsets.length < depth; plane = kernels.iterate(operator, 1, plane))
    offsets.push(offsetsFor(operator, plane));
  return { records: operator.records, owners: ownersOf(operator), base, offsets, unfiltered };
}

/** Draws `offset + contrast ×` the iterate that lies `depth` iterations after the base. */
function follow(
  to: Float32Array,
  detail: PlaneDetail,
  request: Request,
  depth: number,
  offset: number,
): void {
  const { records, owners, base, offsets } = detail;
  const { octave, left, top, right, bottom, origin, across, down, contrast } = request;
  if (depth === 0 || contrast === 0) {
    for (let y = top; y < bottom; y++) {
      for (let x = left, row = (y >> octave) * base.width; x < right; x++)
        to[origin + x * across + y * down] = offset + contrast * base.samples[row + (x >> octave)];
    }
    return;
  }
  for (const block of blocksUnder(request, owners)) {
    const at = RECORD * block;
    const side = 1 << records[at + Field.Log];
    const inDomain = throughMap(
      request,
      { x: records[at + Field.X], y: records[at + Field.Y], width: side, height: side },
      {
        x: records[at + Field.DomainX],
        y: records[at + Field.DomainY],
        isometry: records[at + Field.Isometry],
        contrast: records[at + Field.Contrast] / CONTRAST_UNIT,
      },
      octave - 1,
    );
    follow(to, detail, inDomain, depth - 1, offset + contrast * offsets[depth - 1][block]);
  }
}

/** Adds what the filter changed at the encoded size, interpolated within each block, so that it still undoes steps. */
function addFiltering(to: Float32Array, detail: PlaneDetail, request: Request, change: Change): void {
  const { octave, origin, down } = request;
  const scale = 1 << octave;
  for (const block of blocksUnder(request, detail.owners)) {
    const [x0, y0, log] = detail.records.subarray(RECORD * block);
    const [x1, y1] = [x0 + (1 << log) - 1, y0 + (1 << log) - 1];
    const [left, right] = [Math.max(request.left, x0 * scale), Math.min(request.right, (x1 + 1) * scale)];
    for (let y = Math.max(request.top, y0 * scale); y < Math.min(request.bottom, (y1 + 1) * scale); y++) {
      const v = Math.min(Math.max((y + 0.5) / scale - 0.5, y0), y1);
      const [row, lower] = [Math.floor(v), Math.ceil(v)];
      const between = (column: number) =>
        change(column, row) + (v - row) * (change(column, lower) - change(column, row));
      for (let x = left; x < right; x++) {
        const u = Math.min(Math.max((x + 0.5) / scale - 0.5, x0), x1);
        const first = between(Math.floor(u));
        to[origin + x + y * down] += first + (u % 1) * (between(Math.ceil(u)) - first);
      }
    }
  }
}

/** The filtered sample at a place of the tile, less the unfiltered one. */
type Change = (x: number, y: number) => number;

export const magnifierOf = (kernels: DecoderKernels): Magnifier<TileDetail> => ({
  detail(tile, orbit, octaves) {
    const toRest = orbit.iterations === undefined;
    const planes = followOrbits(kernels, tile, orbit).map((each) => detailOf(kernels, each, octaves, toRest));
    return { x: tile.x, y: tile.y, width: tile.width, height: tile.height, planes };
  },
  draw(tiles, index, area, octave, filtered) {
    const scale = 1 << octave;
    const samples = new Float32Array(area.width * area.height);
    for (const { x, y, width, height, planes } of tiles) {
      const own = { x: 0, y: 0, width: width * scale, height: height * scale };
      const wanted = { ...area, x: area.x - x * scale, y: area.y - y * scale };
      const part = intersect(wanted, own);
      if (part.width <= 0 || part.height <= 0) continue;
      const [left, top, right, bottom] = [part.x, part.y, part.x + part.width, part.y + part.height];
      const origin = -wanted.x - wanted.y * area.width;
      const request = { octave, left, top, right, bottom, origin, across: 1, down: area.width, contrast: 1 };
      const detail = planes[index];
      follow(samples, detail, request, detail.offsets.length, 0);
      if (!filtered) continue;
      const { unfiltered } = detail;
      addFiltering(samples, detail, request, (column, row) => {
        const [u, v] = [Math.min(column, width - 1), Math.min(row, height - 1)];
        const shown =
          filtered.plane.samples[(y + v - filtered.y) * filtered.plane.width + x + u - filtered.x];
        return shown - unfiltered.samples[v * unfiltered.width + u];
      });
    }
    const rounded = new Int16Array(samples.length);
    for (let at = 0; at < samples.length; at++) rounded[at] = clampSample(Math.round(samples[at]));
    return { width: area.width, height: area.height, samples: rounded };
  },
});
