// The operator whose fixed point is the picture: shrink the picture, then redraw each block from its domain.
import {
  Block,
  BlockMap,
  blockAt,
  blockCount,
  contrastOf,
  dxOf,
  dyOf,
  isometryOf,
  MIRROR_X,
  MIRROR_Y,
  TRANSPOSE,
} from '../blocks';
import {
  allocatePlane,
  MAX_SAMPLE,
  MAX_TILE,
  MIN_SAMPLE,
  PLANE_STRIDE,
  ROOT,
  sampleAt,
  sumLanes,
  tileHeight,
  tileWidth,
} from '../tile';

export const PICTURE = allocatePlane();

/** The picture at half size, with its edge repeated as far as any domain block can reach. */
export const MARGIN: i32 = 64;
export const SHRUNK_STRIDE: i32 = MAX_TILE / 2 + 2 * MARGIN + 16;
const SHRUNK = heap.alloc(2 * SHRUNK_STRIDE * SHRUNK_STRIDE) + 2 * MARGIN * (SHRUNK_STRIDE + 1);

/** One block's samples less their mean, row after row without gaps. */
export const DETAIL = memory.data(2 * ROOT * ROOT + 16, 16);

export function shrunkAt(u: i32, v: i32): usize {
  return SHRUNK + 2 * (v * SHRUNK_STRIDE + u);
}

/** Averages 2×2 samples of part of the picture, eight columns at a time. */
export function shrinkArea(left: i32, top: i32, right: i32, bottom: i32): void {
  for (let y = top; y < bottom; y += 2) {
    for (let x = left; x < right; x += 8) {
      const from = sampleAt(PICTURE, x, y);
      const pairs = i32x4.extadd_pairwise_i16x8_s(
        i16x8.add(v128.load(from), v128.load(from, 2 * PLANE_STRIDE)),
      );
      const means = i32x4.shr_s(i32x4.add(pairs, i32x4.splat(2)), 2);
      v128.store64_lane(shrunkAt(x >> 1, y >> 1), i16x8.narrow_i32x4_s(means, means), 0);
    }
  }
}

export function shrink(): void {
  shrinkArea(0, 0, tileWidth, tileHeight);
  const width = tileWidth >> 1;
  const height = tileHeight >> 1;
  for (let v = 0; v < height; v++) {
    const first = v128.load16_splat(shrunkAt(0, v));
    const last = v128.load16_splat(shrunkAt(width - 1, v));
    for (let u = 0; u < MARGIN; u += 8) {
      v128.store(shrunkAt(u - MARGIN, v), first);
      v128.store(shrunkAt(u + width, v), last);
    }
  }
  const rowBytes = 2 * (width + 2 * MARGIN);
  for (let v = 0; v < MARGIN; v++) {
    memory.copy(shrunkAt(-MARGIN, -1 - v), shrunkAt(-MARGIN, 0), rowBytes);
    memory.copy(shrunkAt(-MARGIN, height + v), shrunkAt(-MARGIN, height - 1), rowBytes);
  }
}

/** Where, in the shrunk picture, a domain of side `domainSide` starts if it is centred on the range block. */
export function centredStart(start: i32, side: i32, domainSide: i32): i32 {
  return (2 * start + side - 2 * domainSide) >> 2;
}

/** Fills `DETAIL` with a map's domain block, turned by its isometry, less its mean. */
export function gatherDomain(x: i32, y: i32, logWidth: i32, logHeight: i32, map: BlockMap): void {
  const width = 1 << logWidth;
  const height = 1 << logHeight;
  const isometry = isometryOf(map);
  const transposed = (isometry & TRANSPOSE) !== 0;
  let row = shrunkAt(
    centredStart(x, width, transposed ? height : width) + dxOf(map),
    centredStart(y, height, transposed ? width : height) + dyOf(map),
  );
  let stepX = transposed ? 2 * SHRUNK_STRIDE : 2;
  let stepY = transposed ? 2 : 2 * SHRUNK_STRIDE;
  if (isometry & MIRROR_X) {
    row += stepX * (width - 1);
    stepX = -stepX;
  }
  if (isometry & MIRROR_Y) {
    row += stepY * (height - 1);
    stepY = -stepY;
  }

  const end = DETAIL + 2 * width * height;
  for (let to = DETAIL; to < end; row += stepY) {
    const rowEnd = to + 2 * width;
    if (stepX === 2) {
      // A narrow row spills into the next one's place, which is written after it.
      for (let from = row; to < rowEnd; to += 16, from += 16) v128.store(to, v128.load(from));
    } else if (stepX === -2) {
      for (let from = row - 14; to < rowEnd; to += 16, from -= 16) {
        const samples = v128.load(from);
        v128.store(to, v128.shuffle<i16>(samples, samples, 7, 6, 5, 4, 3, 2, 1, 0));
      }
    } else {
      for (let from = row; to < rowEnd; to += 2, from += stepX) store<i16>(to, load<i16>(from));
    }
    to = rowEnd;
  }
  removeMean(DETAIL, logWidth + logHeight);
}

/** Subtracts the rounded mean from 2^`logArea` samples, 8 or more, and returns it. */
export function removeMean(samples: usize, logArea: i32): i32 {
  const end = samples + (2 << logArea);
  let sums = i32x4.splat(0);
  for (let at = samples; at < end; at += 16)
    sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_s(v128.load(at)));
  const mean = (sumLanes(sums) + (1 << (logArea - 1))) >> logArea;
  const means = i16x8.splat(i16(mean));
  for (let at = samples; at < end; at += 16) v128.store(at, i16x8.sub(v128.load(at), means));
  return mean;
}

/** Writes the first `width` of eight samples, or all eight. */
function storeRow(to: usize, samples: v128, width: i32): void {
  if (width >= 8) v128.store(to, samples);
  else if (width === 4) v128.store64_lane(to, samples, 0);
  else if (width === 2) v128.store32_lane(to, samples, 0);
  else v128.store16_lane(to, samples, 0);
}

/** Fills a block's place in a plane with one value. */
export function fillBlock(plane: usize, block: Block, value: i32): void {
  const width = 1 << i32(block.logWidth);
  const samples = i16x8.splat(i16(value));
  let row = sampleAt(plane, block.x, block.y);
  for (let rows = 1 << i32(block.logHeight); rows > 0; rows--, row += 2 * PLANE_STRIDE) {
    for (let x = 0; x < width; x += 8) inline.always(storeRow(row + 2 * x, samples, width));
  }
}

/** Draws `mean + contrast × (domain − its mean)`. */
export function drawMapped(block: Block): void {
  gatherDomain(block.x, block.y, block.logWidth, block.logHeight, block.map);
  const width = 1 << i32(block.logWidth);
  const contrast = i16x8.splat(i16(contrastOf(block.map)));
  const mean = i16x8.splat(block.mean);
  let from = DETAIL;
  let row = sampleAt(PICTURE, block.x, block.y);
  for (let rows = 1 << i32(block.logHeight); rows > 0; rows--, row += 2 * PLANE_STRIDE, from += 2 * width) {
    for (let x = 0; x < width; x += 8) {
      const detail = i16x8.shr_s(i16x8.add(i16x8.mul(v128.load(from + 2 * x), contrast), i16x8.splat(2)), 2);
      const floored = i16x8.max_s(i16x8.add(mean, detail), i16x8.splat(i16(MIN_SAMPLE)));
      inline.always(storeRow(row + 2 * x, i16x8.min_s(floored, i16x8.splat(i16(MAX_SAMPLE))), width));
    }
  }
}

/** The usual start: every block at its mean. */
export function drawMeans(): void {
  for (let index = 0; index < blockCount; index++) fillBlock(PICTURE, blockAt(index), blockAt(index).mean);
}

/** Applies the operator to `PICTURE` once. Flat blocks need drawing only if they do not hold their means yet. */
export function iterate(drawFlat: bool): void {
  shrink();
  for (let index = 0; index < blockCount; index++) {
    const block = blockAt(index);
    if (block.map) drawMapped(block);
    else if (drawFlat) fillBlock(PICTURE, block, block.mean);
  }
}
