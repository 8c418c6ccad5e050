// Files that keep to docs/format-classic.md, but that no encoder would write.
import { readSquares } from '../reference/classic/blocks.js';
import { crc32, readContainer, tileAreas } from '../reference/container.js';
import { pick } from './random.js';
import { randomStream, varint } from './random-file.js';

/** Every field and every stream is random, but for those that `fixed` gives. */
export function randomClassicFile(random, width, height, fixed = {}) {
  const least = pick(random, [1, 1, 1, 2, random(1, 6)]);
  const { channels = pick(random, [1, 1, 2, 3, 4]), min = least, max = random(min, 6) } = fixed;
  const lattice = () => pick(random, [1, 2, 3, 4, random(1, 64)]);
  const bytes = [
    0x89,
    0x46,
    0x49,
    0x43,
    3,
    channels,
    min + 8 * max + 64 * random(0, 3),
    lattice(),
    lattice(),
  ];
  bytes.push(pick(random, [128, 255, random(0, 255)]), ...varint(width), ...varint(height), 0);
  for (const tile of tileAreas(width, height)) {
    for (let plane = 0; plane < (channels < 3 ? 1 : 3); plane++) {
      const Q = pick(random, [1, 16383, random(1, 300), random(300, 3000)]);
      const stream = randomStream(random, pick(random, [3, 100, 1500, 1500]));
      const { iterations = pick(random, [0, 1, random(2, 8), random(2, 8)]) } = fixed;
      bytes.push(
        ...varint(Q),
        iterations,
        pick(random, [0, 255, random(1, 255)]),
        ...varint(stream.length),
        ...stream,
      );
    }
    const alpha = channels % 2 === 0 ? tile.width * tile.height : 0;
    if (alpha) bytes.push(...varint(alpha), ...Array.from({ length: alpha }, () => random(0, 255)));
  }
  const checksum = crc32(bytes);
  return Uint8Array.from([...bytes, ...[0, 8, 16, 24].map((shift) => (checksum >>> shift) & 255)]);
}

const SIDES = [2, 4, 8, 16, 32, 64];

export const CLASSIC_TOOLS = [
  ...[1, 2, 3, 4].map((channels) => `${channels} channels`),
  ...SIDES.flatMap((side) => [`flat ${side}`, `mapped ${side}`]),
  ...[0, 1, 2, 3, 4, 5, 6, 7].map((isometry) => `isometry ${isometry}`),
  ...['mean form', 'offset form', 'no isometries', 'no maps', 'no filter', 'tiles across', 'tiles down'],
  ...['near domain', 'odd domain', 'contrast over 1', 'negative contrast', 'limited value', 'padding over 8'],
];

/** Which of those a file uses. */
export function classicToolsOf(bytes) {
  const { classic, channels, tiles } = readContainer(bytes);
  const planes = tiles.flatMap((tile) => tile.planes);
  const squares = planes.flatMap((plane) => readSquares(plane, classic));
  const maps = squares.flatMap(({ map }) => map ?? []);
  const used = {
    [`${channels} channels`]: true,
    [classic.offsetForm ? 'offset form' : 'mean form']: maps.length > 0,
    'no isometries': !classic.isometries && maps.some(({ near }) => !near),
    'no maps': planes.some(({ iterations }) => iterations === 0),
    'no filter': planes.some(({ strength }) => strength === 0),
    'tiles across': tiles.some(({ x }) => x > 0),
    'tiles down': tiles.some(({ y }) => y > 0),
    'near domain': maps.some(({ near }) => near),
    'odd domain': maps.some(({ X, Y }) => X % 2 && Y % 2),
    'contrast over 1': maps.some(({ contrast }) => contrast > 1024),
    'negative contrast': maps.some(({ contrast }) => contrast < 0),
    'limited value': squares.some(({ v }) => v === 4095),
    'padding over 8': tiles.some(({ width, planes }) => planes[0].W > width + 8),
  };
  return [
    ...Object.keys(used).filter((tool) => used[tool]),
    ...squares.map(({ s, map }) => `${map ? 'mapped' : 'flat'} ${s}`),
    ...maps.map(({ isometry }) => `isometry ${isometry}`),
  ];
}
