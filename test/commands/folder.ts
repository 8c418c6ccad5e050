import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { encode } from '../../packages/codec/src/index.js';
import { fic, scratch } from '../support/fic.js';
import { samplePicture } from '../support/sample.js';

export const ppm = ({ width, height, data }) =>
  Buffer.concat([Buffer.from(`P6 ${width} ${height} 255\n`), data]);
export const picture = samplePicture(48, 32, 3);
export const image = ppm(picture);
export const file = Buffer.from((await encode(picture)).bytes);

/** A folder of files, and a way to run a command line in it. */
export function folderOf(files) {
  const cwd = scratch();
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), bytes);
  }
  const run = (line, options) => fic(line.split(' '), { cwd, ...options });
  return {
    cwd,
    run,
    json: (line) =>
      run(`${line} --json`)
        .stdout.trim()
        .split('\n')
        .map((text) => JSON.parse(text)),
    read: (name) => readFileSync(join(cwd, name)),
    list: (folder = '.') => readdirSync(join(cwd, folder), { recursive: true }).sort(),
  };
}
