import { checkChoice, IfsError, quote } from '../errors.js';
import { type AffineMap, fromParts } from '../maps/affine.js';
import { parsePalette } from '../picture/palette.js';
import {
  COLOURINGS,
  checkMapCount,
  checkSystem,
  type Look,
  type System,
  type SystemParts,
} from '../systems/system.js';
import { checkEntryCount, type Entry, readEntry } from './entry.js';
import { tableIn } from './table/json.js';
import { cleanName } from './text.js';

const FORMAT = 'fic-ifs';
const VERSION = 1;
const PARTS = ['scale', 'shear', 'rotation'];

type Fields = Record<string, unknown>;

const wrong = (what: string, expected: string): IfsError =>
  new IfsError('syntax', `${what} must be ${expected}`);

/** An object with only the given keys, since a misspelt one would change the picture without a word. */
function fields(what: string, value: unknown, keys: readonly string[]): Fields {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw wrong(what, 'an object');
  const stray = Object.keys(value).find((key) => !keys.includes(key));
  if (stray === undefined) return { ...value };
  throw new IfsError('syntax', `${what} has the unknown key ${quote(stray)}; it takes ${keys.join(', ')}`);
}

function list(what: string, value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw wrong(what, 'a list');
}

function number(what: string, value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value + 0;
  throw wrong(what, 'a number');
}

function numbers(what: string, value: unknown, lengths: readonly number[]): number[] {
  if (!Array.isArray(value) || !lengths.includes(value.length)) {
    throw wrong(what, `a list of ${lengths.join(' or ')} numbers`);
  }
  return value.map((entry) => number(`each entry of ${what}`, entry));
}

function text(what: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw wrong(what, 'a string');
}

/** `null` is no number, and is refused where one is wanted. */
function optional<T>(value: unknown, read: (value: unknown) => T): T | undefined {
  return value === undefined ? undefined : read(value);
}

/** Reads one system, a list of systems, or the maps of one as a list or a table. */
export function parseJson(source: string, fallbackName: string): Entry[] {
  const value = parseValue(source);
  const [first] = Array.isArray(value) ? value : [];
  const onlyMaps = tableIn(value) !== undefined || ['matrix', ...PARTS].some((key) => key in Object(first));
  const systems: unknown[] = onlyMaps ? [{ maps: value }] : Array.isArray(value) ? value : [value];
  checkEntryCount(systems.length);
  return systems.map((system) => {
    const { name }: Fields = Object(system);
    return readEntry((typeof name === 'string' && cleanName(name)) || fallbackName, undefined, () =>
      readSystem(system),
    );
  });
}

function parseValue(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    const position = /at position (\d+)/.exec(reason);
    const place = position ? ` on line ${source.slice(0, Number(position[1])).split('\n').length}` : '';
    throw new IfsError('syntax', `the JSON is not valid${place}: ${cleanName(reason.split(' in JSON')[0])}`);
  }
}

function readSystem(value: unknown): SystemParts {
  const { format = FORMAT, version = VERSION }: Fields = Object(value);
  if (format !== FORMAT) throw wrong('"format"', `"${FORMAT}"`);
  if (number('"version"', version) > VERSION) {
    throw new IfsError(
      'newer-version',
      `it is in version ${version} of the format, and this release reads ${VERSION}`,
    );
  }
  if (version !== VERSION) throw wrong('"version"', String(VERSION));
  const system = fields('a system', value, ['format', 'version', 'name', 'comment', 'maps', 'moves', 'look']);
  return {
    ...(tableIn(system.maps)?.() ?? readMaps(system.maps)),
    moves: optional(system.moves ?? undefined, readMoves),
    look: optional(system.look ?? undefined, readLook),
    comment: readComment(system.comment),
  };
}

/** JSON has no text of several lines, so people write a list of them. Any other value is kept as its JSON. */
function readComment(value: unknown): string {
  const asText = (line: unknown): string => (typeof line === 'string' ? line : JSON.stringify(line));
  return [value ?? []].flat().map(asText).join('\n');
}

function readMaps(value: unknown): SystemParts {
  const rows = list('"maps"', value);
  checkMapCount(rows.length);
  const maps = rows.map((map, i) =>
    fields(`map ${i + 1}`, map, ['matrix', ...PARTS, 'translation', 'weight']),
  );
  return {
    maps: maps.map((map, i) => readMap(`map ${i + 1}`, map)),
    weights: maps.map((map, i) => optional(map.weight, (weight) => number(`map ${i + 1}'s weight`, weight))),
  };
}

function readMap(what: string, map: Fields): AffineMap {
  const translation = optional(map.translation, (value) => numbers(`${what}'s translation`, value, [2, 3]));
  if (PARTS.some((part) => part in map) === 'matrix' in map) {
    throw new IfsError('syntax', `${what} needs either a matrix, or any of ${PARTS.join(', ')}`);
  }
  if ('matrix' in map) {
    const rows = list(`${what}'s matrix`, map.matrix);
    if (rows.length !== 2 && rows.length !== 3) throw wrong(`${what}'s matrix`, 'a list of 2 or 3 rows');
    const matrix = rows.flatMap((row) => numbers(`a row of ${what}'s matrix`, row, [rows.length]));
    return { matrix, translation: translation ?? rows.map(() => 0) };
  }
  const part = (key: string, lengths: number[]): number | number[] | undefined =>
    optional(map[key], (value) =>
      Array.isArray(value) ? numbers(`${what}'s ${key}`, value, lengths) : number(`${what}'s ${key}`, value),
    );
  return fromParts({
    scale: part('scale', [2, 3]),
    shear: part('shear', [3]),
    rotation: part('rotation', [3]),
    translation,
  });
}

function readMoves(value: unknown): boolean[][] {
  return list('"moves"', value).map((row) =>
    list('a row of "moves"', row).map((move) => {
      if (move === 0 || move === 1 || typeof move === 'boolean') return Boolean(move);
      throw wrong('a move', '0 or 1');
    }),
  );
}

function readLook(value: unknown): Look {
  const look = fields('"look"', value, ['palette', 'colour', 'camera']);
  const palette = optional(look.palette ?? undefined, (name) => text('"palette"', name));
  const colour = optional(look.colour ?? undefined, (name) =>
    checkChoice('"colour"', text('"colour"', name), COLOURINGS),
  );
  const camera = optional(look.camera ?? undefined, (angles) => numbers('"camera"', angles, [2]));
  if (palette !== undefined) parsePalette(palette);
  return {
    ...(palette && { palette }),
    ...(colour && { colour }),
    ...(camera && { camera: [camera[0], camera[1]] }),
  };
}

/** The JSON form of a system, one map a line. It keeps everything: moves, look and comment. */
export function writeJson(system: System): string {
  checkSystem(system);
  const { name, comment, maps, weights, moves, look } = system;
  const inline = (value: unknown): string => JSON.stringify(value).replace(/[,:](?=["[\d-])/g, '$& ');
  const block = (rows: readonly unknown[]): string =>
    `[\n${rows.map((row) => `    ${inline(row)}`).join(',\n')}\n  ]`;
  const rows = maps.map(({ matrix, translation }, i) => ({
    matrix: translation.map((_, row) =>
      matrix.slice(row * translation.length, (row + 1) * translation.length),
    ),
    translation,
    weight: weights[i],
  }));
  const members = [
    `"format": "${FORMAT}"`,
    `"version": ${VERSION}`,
    `"name": ${JSON.stringify(name)}`,
    ...(comment ? [`"comment": ${JSON.stringify(comment)}`] : []),
    `"maps": ${block(rows)}`,
    ...(moves ? [`"moves": ${block(moves.map((row) => row.map(Number)))}`] : []),
    ...(look ? [`"look": ${JSON.stringify(look)}`] : []),
  ];
  return `{\n  ${members.join(',\n  ')}\n}\n`;
}
