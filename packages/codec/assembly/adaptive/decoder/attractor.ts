// The operator whose fixed point is the picture: shrink the picture, then redraw each block from its domain.
import { COPY, FROM_LUMA } from '../../../src/adaptive/constants';
import { MAX_TILE, MIRROR_X, MIRROR_Y, ROOT, TRANSPOSE } from '../../../src/geometry/constants';
import { sumLanes } from '../../common';
import { Block, BlockMap, blockAt, countBlocks, dxOf, dyOf, gainOf, isometryOf, kindOf } from '../blocks';
import {
  allocatePlane,
  clampSamples,
  hasCopies,
  PLANE_STRIDE,
  sampleAt,
  tileHeight,
  tileWidth,
} from '../tile';

export const PICTURE = allocatePlane();
/** While chroma is drawn: the luma's attractor, at chroma's size. */
export const LUMA = allocatePlane();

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

/** Fills `DETAIL` with a 2:1 map's domain block, turned by its isometry, less its mean. */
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

/**
 * Fills a block's place with one value, and up to 8×4 samples from its corner, which spares most blocks their loops.
 * What lies right of and below a block's corner is coded no sooner, so filling all in order leaves each one right.
 */
export function fillInOrder(plane: usize, block: Block, value: i32): void {
  const samples = i16x8.splat(i16(value));
  const rowBytes = 2 << i32(block.logWidth);
  let row = sampleAt(plane, block.x, block.y);
  const end = row + ((2 * PLANE_STRIDE) << i32(block.logHeight));
  do {
    let at = row;
    do {
      v128.store(at, samples);
      v128.store(at, samples, 2 * PLANE_STRIDE);
      v128.store(at, samples, 4 * PLANE_STRIDE);
      v128.store(at, samples, 6 * PLANE_STRIDE);
      at += 16;
    } while (at < row + rowBytes);
    row += 8 * PLANE_STRIDE;
  } while (row < end);
}

/** Fills just a block's place in a plane with one value. */
function fillBlock(plane: usize, block: Block, value: i32): void {
  const width = 1 << i32(block.logWidth);
  const samples = i16x8.splat(i16(value));
  let row = sampleAt(plane, block.x, block.y);
  for (let rows = 1 << i32(block.logHeight); rows > 0; rows--, row += 2 * PLANE_STRIDE) {
    for (let x = 0; x < width; x += 8) inline.always(storeRow(row + 2 * x, samples, width));
  }
}

/** Fills `DETAIL` with the samples of a plane that lie a block's size from (x, y). */
function gatherSameSize(plane: usize, x: i32, y: i32, block: Block): void {
  const rowBytes = 2 << i32(block.logWidth);
  for (let row = 0; row < 1 << i32(block.logHeight); row++) {
    const from = sampleAt(plane, x, y + row);
    for (let at = 0; at < rowBytes; at += 16) v128.store(DETAIL + row * rowBytes + at, v128.load(from + at));
  }
}

/** Draws `mean + gain × DETAIL`, for a gain in 32nds. */
function drawDetail(block: Block, gain: i32): void {
  const width = 1 << i32(block.logWidth);
  const gains = i16x8.splat(i16(gain << 9));
  const means = i16x8.splat(block.mean);
  let from = DETAIL;
  let row = sampleAt(PICTURE, block.x, block.y);
  for (let rows = 1 << i32(block.logHeight); rows > 0; rows--, row += 2 * PLANE_STRIDE, from += 2 * width) {
    for (let x = 0; x < width; x += 8) {
      const detail = i16x8.q15mulr_sat_s(i16x8.shl(v128.load(from + 2 * x), 1), gains);
      inline.always(storeRow(row + 2 * x, inline.always(clampSamples(i16x8.add(means, detail))), width));
    }
  }
}

/** Draws a same-size map, from and into one plane. */
function drawCopy(plane: usize, block: Block): void {
  gatherSameSize(plane, block.x + dxOf(block.map), block.y + dyOf(block.map), block);
  const width = 1 << i32(block.logWidth);
  for (let row = 0; row < 1 << i32(block.logHeight); row++)
    memory.copy(sampleAt(plane, block.x, block.y + row), DETAIL + 2 * row * width, 2 * width);
}

/** Draws a block as its map says: as a rule, `mean + contrast × (domain − its mean)`. */
export function drawBlock(block: Block): void {
  const kind = kindOf(block.map);
  if (!kind) {
    fillBlock(PICTURE, block, block.mean);
    return;
  }
  if (kind === COPY) {
    drawCopy(PICTURE, block);
    return;
  }
  if (kind === FROM_LUMA) {
    gatherSameSize(LUMA, block.x, block.y, block);
    removeMean(DETAIL, block.logWidth + block.logHeight);
  } else {
    gatherDomain(block.x, block.y, block.logWidth, block.logHeight, block.map);
  }
  drawDetail(block, gainOf(block.map));
}

/** Draws every copy in a plane, in coding order. */
export function drawCopies(plane: usize): void {
  for (let index = 0; hasCopies && index < countBlocks(); index++)
    if (kindOf(blockAt(index).map) === COPY) drawCopy(plane, blockAt(index));
}

/** The usual start: every block at its mean, and then the copies, whose means say nothing. */
export function drawMeans(): void {
  for (let index = 0; index < countBlocks(); index++)
    fillInOrder(PICTURE, blockAt(index), blockAt(index).mean);
  drawCopies(PICTURE);
}

/** Applies the operator to `PICTURE` once. Flat blocks need drawing only if they do not hold their means yet. */
export function iterate(drawFlat: bool): void {
  shrink();
  for (let index = 0; index < countBlocks(); index++) {
    const block = blockAt(index);
    if (block.map || drawFlat) drawBlock(block);
  }
}

/** Copies the luma in `PICTURE` to another plane, at the size that its chroma has. */
export function keepForChroma(plane: usize, halved: bool): void {
  if (!halved) {
    memory.copy(plane, PICTURE, sampleAt(0, 0, tileHeight));
    return;
  }
  shrink();
  // Chroma's sides are rounded up too, so it may reach 4 samples further.
  for (let v = 0; v < (tileHeight >> 1) + 4; v++)
    memory.copy(sampleAt(plane, 0, v), shrunkAt(0, v), tileWidth + 8);
}
