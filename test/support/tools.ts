// Which of the format's tools a file uses, as the reference decoder reads it.
import { readContainer } from '../reference/container.js';
import { readPlanes } from '../reference/decode.js';
import { readFilter, readHeader, readPalette } from '../reference/lossless/header.js';
import { Model } from '../reference/lossless/model.js';
import { readPixels } from '../reference/lossless/pixels.js';

// Each table gives a tool's name, and a test of whether it is used.

const each = (values, name, test) =>
  Object.fromEntries(values.map((v) => [name(v), (what) => test(what, v)]));
const upTo = (count) => [...Array(count).keys()];
const named = (prefix, table, applies = () => true) =>
  Object.entries(table).map(([name, test]) => [prefix + name, (what) => applies(what) && test(what)]);
const used = (tools, things) => tools.filter(([, test]) => things.some(test)).map(([name]) => name);

const OF_FILE = Object.entries({
  ...each(
    [1, 2, 3, 4],
    (n) => `lossy in ${n} channels`,
    (file, n) => !file.lossless && file.channels === n,
  ),
  ...each(
    [1, 2, 3, 4],
    (n) => `lossless in ${n} channels`,
    (file, n) => file.lossless && file.channels === n,
  ),
  ...each(
    ['EXIF', 'XMP ', 'ICCP'],
    (type) => `chunk ${type}`,
    (file, type) => file.chunks.has(type),
  ),
  'unknown chunk': ({ chunks }) => [...chunks.keys()].some((type) => !/EXIF|XMP |ICCP/.test(type)),
  lossless: (file) => file.lossless,
  lossy: (file) => !file.lossless,
  'tuned for PSNR': (file) => file.tunedForPsnr,
  'filter for PSNR': (file) => file.tunedForPsnr && file.tiles[0].planes[0].strength > 0,
  'step map': (file) => !file.lossless && !file.tunedForPsnr,
  'half-size chroma': (file) => file.halfChroma,
  'half-size chroma of odd sides': (file) => file.halfChroma && file.width % 2 && file.height % 2,
  'full-size chroma': (file) => !file.lossless && file.channels >= 3 && !file.halfChroma,
  'lossless alpha': (file) => !file.lossless && file.channels % 2 === 0,
  'tiles across': (file) => file.width > 512,
  'tiles down': (file) => file.height > 512,
  'filter at a corner of four tiles': ({ width, height, tiles }) =>
    width > 512 &&
    height > 512 &&
    tiles.some(({ planes }) => planes.length && planes.every((p) => p.strength)),
  'tiles of different quantisers': ({ tiles }) => new Set(tiles.map(({ planes }) => planes[0]?.Q)).size > 1,
});

const hasBlock = (test) => (plane) => plane.blocks.some(test);
const hasMap = (kind, test = () => true) =>
  hasBlock((block) => block.map?.kind === kind && test(block.map, block));

const OF_ANY_PLANE = {
  ...each(
    upTo(9),
    (net) => `net ${net}`,
    ({ blocks }, net) => blocks.some(({ a, b }) => 3 * Math.min(b, 2) + Math.min(a, 2) === net),
  ),
  'level over 16': hasBlock(({ level }) => Math.abs(level) > 16),
  'mean at its limit': hasBlock(({ mean }) => mean === -2048 || mean === 2047),
  'no maps': ({ plane }) => plane.iterations === 0,
  filter: ({ plane }) => plane.strength > 0,
  'no filter': ({ plane }) => plane.strength === 0,
  '2:1 map': hasMap('shrink'),
  '2:1 map of negative gain': hasMap('shrink', ({ gain }) => gain < 0),
  '2:1 map that is moved far': hasMap('shrink', ({ dx }) => Math.abs(dx) > 3),
  '2:1 map that is transposed, of unequal sides': hasMap(
    'shrink',
    ({ isometry }, { a, b }) => isometry > 3 && a !== b,
  ),
  copy: hasMap('copy'),
  'copy from its own row': hasMap('copy', ({ dx, dy }) => dx !== 0 && dy === 0),
  'copy from another row': hasMap('copy', ({ dy }) => dy !== 0),
  'copy with the last offset': ({ blocks }) =>
    blocks
      .flatMap(({ map }) => (map?.kind === 'copy' && (map.dx || map.dy) ? `${map.dx} ${map.dy}` : []))
      .some((offset, i, all) => offset === all[i - 1]),
};

const OF_PLANE = [
  ...named('luma: ', OF_ANY_PLANE, ({ plane }) => !plane.chroma),
  ...named('chroma: ', OF_ANY_PLANE, ({ plane }) => plane.chroma),
  ...named('chroma: ', {
    'luma map': hasMap('luma'),
    'luma map of negative gain': hasMap('luma', ({ gain }) => gain < 0),
  }),
  ...Object.entries(
    each(
      upTo(8),
      (n) => `isometry ${n}`,
      (plane, n) => hasMap('shrink', (map) => map.isometry === n)(plane),
    ),
  ),
];

const OF_STEP_MAP = Object.entries({
  'steps that differ': ({ blocks }) => blocks.some(({ q }) => q !== blocks[0].q),
  'step at its limit': ({ plane, blocks }) => plane.Q < 16383 && blocks.some(({ q }) => q === 16383),
});

/** `kinds` holds the kinds of decision that were read, by their numbers in docs/format-lossless.md. */
const OF_LOSSLESS_STREAM = named('lossless: ', {
  'stored samples': ({ stored }) => stored,
  'one colour': ({ palette }) => palette?.length === 1,
  palette: ({ palette }) => palette?.length > 1,
  'no palette': ({ palette }) => palette?.length === 0,
  'west filter': ({ filter }) => filter === 1,
  'gradient filter': ({ filter }) => filter === 2,
  'small tables': ({ pixels }) => pixels <= 1024,
  'full tables': ({ pixels }) => pixels > 1024,
  'another learning rate': ({ kinds, rate }) => kinds?.has(14) && rate !== 1,
  map: ({ maps }) => maps?.length > 0,
  'map with an earlier offset': ({ maps }) =>
    new Set(maps?.map(({ dx, dy }) => `${dx} ${dy}`)).size < maps?.length,
  run: ({ kinds }) => kinds?.has(11),
  'run that stops short': ({ kinds }) => kinds?.has(12),
  'predicted colour': ({ kinds }) => kinds?.has(13),
  'quick photograph': ({ kinds, fourContexts }) => kinds?.has(14) && !fourContexts,
  'photograph with four contexts': ({ kinds, fourContexts }) => kinds?.has(14) && fourContexts,
  'drawing by samples': ({ kinds }) => kinds?.has(15),
});

class WatchedModel extends Model {
  kinds = new Set();

  bit(kind, ...rest) {
    this.kinds.add(kind);
    return super.bit(kind, ...rest);
  }
}

function readLosslessStream({ width, height, planes, losslessStream }, file) {
  const shape = { width, height, channels: file.channels - planes.length };
  if (losslessStream.length === width * height * shape.channels) return { stored: true };
  const model = new WatchedModel(losslessStream, width * height);
  const filter = readFilter(model);
  const palette = readPalette(model, shape.channels);
  if (palette.length === 1) return { palette };
  const header = readHeader(model, shape, filter, palette);
  readPixels(model, shape, header);
  return {
    ...header,
    filter,
    pixels: width * height,
    maps: [...new Set(header.mapOf.filter(Boolean))],
    kinds: model.kinds,
  };
}

export const TOOLS_OF_PLANES = OF_PLANE.map(([name]) => name);
export const TOOLS = [...OF_FILE, ...OF_PLANE, ...OF_STEP_MAP, ...OF_LOSSLESS_STREAM].map(([name]) => name);

export const planeToolsOf = (bytes) =>
  used(
    OF_PLANE,
    readContainer(bytes).tiles.flatMap((tile) => readPlanes(tile)),
  );

export function toolsOf(bytes) {
  const file = readContainer(bytes);
  const streams = file.tiles
    .filter((tile) => tile.losslessStream)
    .map((tile) => readLosslessStream(tile, file));
  const planes = file.tiles.flatMap((tile) => readPlanes(tile));
  return [
    ...used(OF_FILE, [file]),
    ...used([...OF_PLANE, ...OF_STEP_MAP], planes),
    ...used(OF_LOSSLESS_STREAM, streams),
  ];
}
