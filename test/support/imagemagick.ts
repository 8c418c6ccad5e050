import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeCorpus, skipSuite } from './corpus.js';
import { scratch } from './fic.js';

const installed = /^Version: ImageMagick/.test(spawnSync('convert', ['-version']).stdout);

export const convert = (...args) =>
  execFileSync('convert', ['-limit', 'thread', '1', ...args], { stdio: 'pipe' });

/** A suite that holds the corpus against ImageMagick. Without either, it says that it is skipped. */
export function describeAgainstImageMagick(name, body) {
  if (installed) return describeCorpus(name, body);
  return skipSuite(name, 'ImageMagick is not installed');
}

function parsePam(pam) {
  const start = pam.indexOf('ENDHDR\n') + 7;
  const field = (name) => Number(new RegExp(`${name} (\\d+)`).exec(pam.toString('latin1', 0, start))[1]);
  return {
    width: field('WIDTH'),
    height: field('HEIGHT'),
    channels: field('DEPTH'),
    data: pam.subarray(start),
  };
}

/** ImageMagick's reading of each file's first frame, upright, after `operations`. */
export function readWithImageMagick(paths, operations) {
  const folder = scratch();
  // Told that an APNG is a PNG, it needs no video decoder.
  const sources = paths.map((path) => `${path.endsWith('.apng') ? 'png:' : ''}${path}[0]`);
  convert(...sources, '-auto-orient', ...operations, '-depth', '8', '+adjoin', join(folder, '%d.pam'));
  return paths.map((_, index) => parsePam(readFileSync(join(folder, `${index}.pam`))));
}
