// Runs a build's commands, and notes what a script could rely on.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PHOTO = 'test/first-release/recorded/photo.pgm';

/** In order, in one folder. Between them they print every key. */
export const RUNS = [
  'encode photo.pgm',
  'encode photo.pgm missing.png --skip-existing',
  'decode photo.fic',
  'info photo.fic --original photo.pgm --maps maps.json',
  'compare photo.pgm photo.fic',
  'bench photo.pgm --codecs fic,webp -e 1 --map-gain --csv points.csv',
  'render maps.ifs --list',
  'render sierpinski --depth 5 --colour mask --size 24',
  'analyze sierpinski --target sierpinski.png --address 12 --address 2(1) --point 0.5,0',
  'fit sierpinski.png --maps 3 --seconds 0.01',
  'cobweb --steps 3 -o web.svg',
];

/** Each value's path and type, as `planes[].name: string`. Keys such as `8x8` depend on the picture. */
function keysOf(value, path) {
  if (value === null || typeof value !== 'object')
    return [`${path}: ${value === null ? 'null' : typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) =>
    keysOf(inner, Array.isArray(value) ? `${path}[]` : `${path}.${key.replace(/^\d+\D\d+$/, '*')}`),
  );
}

export function prepare(folder) {
  copyFileSync(PHOTO, join(folder, 'photo.pgm'));
  copyFileSync('test/first-release/recorded/systems/fern-3d.ifs', join(folder, 'maps.ifs'));
}

/** The exit code, the keys that were printed or written, and the new files with any CSV's columns. */
export function observeRun(bin, folder, line) {
  const before = readdirSync(folder);
  const { status, stdout } = spawnSync(process.execPath, [bin, ...line.split(' '), '--json', '-j', '1'], {
    cwd: folder,
    encoding: 'utf8',
  });
  const files = readdirSync(folder).filter((name) => !before.includes(name));
  const contents = (type) =>
    files.filter((name) => name.endsWith(type)).map((name) => readFileSync(join(folder, name), 'utf8'));
  const printed = stdout.split('\n').filter(Boolean);
  const keys = [
    ...printed.map((text) => JSON.parse(text)).flatMap((row) => keysOf(row, row.codec ?? '')),
    ...contents('.json').flatMap((text) => keysOf(JSON.parse(text), 'file')),
  ];
  const columns = contents('.csv').flatMap((text) => text.split('\n')[0].split(','));
  return { status, lines: printed.length, files, keys: [...new Set(keys)], columns };
}

/** The studio's status and type for each of the requests, which are such as `GET /`. */
export async function observeStudio(bin, requests) {
  const studio = spawn(process.execPath, [bin, 'studio', '--port', '0', '--no-open', '--json', '--quiet']);
  try {
    const [line] = await once(studio.stdout, 'data');
    const answers = {};
    for (const request of requests) {
      const [method, path] = request.split(' ');
      const response = await fetch(new URL(path, JSON.parse(line).url), { method });
      await response.arrayBuffer();
      answers[request] = `${response.status} ${response.headers.get('content-type')}`;
    }
    return answers;
  } finally {
    studio.kill();
  }
}
