// The chaos game beside flam3 (Debian's flam3-utils), on the fern at 1024×1024: npx tsx bench/flam3.ts [ROUNDS]
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { readImage } from '../packages/cli/src/images/read.js';
import { formatBytes, formatMs, table } from '../packages/cli/src/terminal/text.js';
import { frame, preset, shapeOf } from '../packages/ifs-core/src/index.js';
import { intersectionOverUnion, thicken } from '../packages/ifs-core/src/shapes/distance.js';
import { fic, median, scratchFile } from './support/command.js';

const SIDE = 1024;
const POINTS = 1e8;
const ROUNDS = Number(process.argv[2] ?? 5);

/** The same maps in the same frame, with flam3 at its fastest: no supersampling, filter or density estimation. */
function genome(points: number): string {
  const fern = preset('fern');
  const [x0, y0, x1, y1] = frame(fern, { size: { width: SIDE, height: SIDE } });
  // flam3 lists a matrix by columns, and its y points down.
  const xforms = fern.maps.map(
    ({ matrix: [a, b, c, d], translation: [e, f] }, i) =>
      `<xform weight="${fern.weights[i]}" color="0" linear="1" coefs="${[a, -c, -b, d, e, -f].join(' ')}"/>`,
  );
  const white = Array.from({ length: 256 }, (_, i) => `<color index="${i}" rgb="255 255 255"/>`);
  return `<flame size="${SIDE} ${SIDE}" center="${(x0 + x1) / 2} ${-(y0 + y1) / 2}" scale="${SIDE / (x1 - x0)}"
    quality="${points / SIDE ** 2}" supersample="1" filter="0" estimator_radius="0" passes="1" temporal_samples="1"
    background="0 0 0" brightness="40" gamma="4">${[...xforms, ...white].join('\n')}</flame>`;
}

function timed<T>(work: () => T): { value: T; ms: number } {
  const started = performance.now();
  return { value: work(), ms: performance.now() - started };
}

function flam3Ms(points: number): number {
  writeFileSync(scratchFile('fern.flam3'), genome(points));
  const env = {
    ...process.env,
    in: scratchFile('fern.flam3'),
    out: scratchFile('flam3.png'),
    nthreads: '1',
    verbose: '0',
  };
  const { value, ms } = timed(() => spawnSync('flam3-render', { env }));
  if (value.status !== 0) throw new Error('flam3-render failed; install flam3-utils');
  return ms;
}

const draw = (threads: number, points = POINTS) =>
  timed(() =>
    fic(
      'render',
      'fern',
      '--size',
      SIDE,
      '--points',
      points,
      '-j',
      threads,
      '-o',
      scratchFile(`${threads}.png`),
    ),
  );

// flam3 does not time itself, so a run of next to no points stands for its start-up and its writing of the file.
const rounds = Array.from({ length: ROUNDS }, () => ({
  idle: flam3Ms(1e4),
  flam3: flam3Ms(POINTS),
  one: draw(1),
  two: draw(2),
}));
if (!readFileSync(scratchFile('1.png')).equals(readFileSync(scratchFile('2.png'))))
  throw new Error('the threads changed the picture');
const [ours, theirs] = await Promise.all(
  ['1.png', 'flam3.png'].map(async (name) => thicken(shapeOf(await readImage(scratchFile(name))), 4)),
);
if (intersectionOverUnion(ours, theirs) < 0.9) throw new Error('flam3 drew another picture');

const row = (name: string, renderMs: number[], wallMs: number[]): string[] => [
  name,
  formatMs(median(renderMs)),
  (POINTS / median(renderMs) / 1000).toFixed(1),
  formatMs(median(wallMs)),
];
const flam3 = rounds.map((round) => round.flam3 - round.idle);
const [one, two] = (['one', 'two'] as const).map((key) =>
  rounds.map((round) => round[key].value.result.renderMs),
);
const ratio = (a: number[], b: number[]): string => median(a.map((ms, i) => ms / b[i])).toFixed(2);
console.log(
  table([
    ['', 'drawing', 'M points/s', 'whole command'],
    row(
      'flam3, 1 thread',
      flam3,
      rounds.map((round) => round.flam3),
    ),
    row(
      'fic, 1 thread',
      one,
      rounds.map((round) => round.one.ms),
    ),
    row(
      'fic, 2 threads',
      two,
      rounds.map((round) => round.two.ms),
    ),
  ]).join('\n'),
);
console.log(`fic against flam3: ${ratio(flam3, one)}; two threads against one: ${ratio(one, two)}`);
const peaks = [1e7, 1e8, 1e9].map(
  (points) => `${formatBytes(draw(1, points).value.peakBytes)} at ${points.toExponential()}`,
);
console.log(`peak memory: ${peaks.join(', ')} points`);
