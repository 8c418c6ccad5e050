// What a zoom of 10⁹ into an attractor costs against the whole picture: npx tsx bench/deep-view.ts
import { formatMs, table } from '../packages/cli/src/terminal/text.js';
import {
  frame,
  locate,
  type Method,
  preset,
  type RenderOptions,
  render,
  type System,
} from '../packages/ifs-core/src/index.js';
import { median } from './support/command.js';
import { cpuMsSince } from './support/cpu-time.js';

const ZOOM = 1e9;
const ROUNDS = 3;
const size = { width: 1024, height: 1024 };
const CASES: [name: string, address: string, method: Method][] = [
  ['fern', '(2232422)', 'chaos'],
  ['fern', '(2)', 'chaos'],
  ['fern', '1(2232422)', 'chaos'],
  ['sierpinski', '(1231132)', 'chaos'],
  ['dragon', '(11212)', 'chaos'],
  ['sierpinski', '(1231132)', 'hutchinson'],
  ['fern', '(2232422)', 'hutchinson'],
  ['sierpinski', '(1231132)', 'escape'],
];

/** Processor time, and the share of the picture that is lit. */
async function measure(system: System, options: RenderOptions): Promise<{ ms: number; lit: number }> {
  const started = process.cpuUsage();
  const { image } = await render(system, options);
  const ms = cpuMsSince(started);
  const lit = image.data.filter((alpha, i) => i % 4 === 3 && alpha > 0).length;
  return { ms, lit: lit / (image.width * image.height) };
}

const rows = [['system, address, method', 'whole', 'zoomed', 'ratio', 'lit whole', 'lit zoomed']];
for (const [name, address, method] of CASES) {
  const system = preset(name);
  const [x0, , x1] = frame(system, { size });
  const [x, y] = locate(system, address).point;
  const reach = (x1 - x0) / 2 / ZOOM;
  const options = { size, method, background: 'transparent' };
  const pairs: { ms: number; lit: number }[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    pairs.push([
      await measure(system, options),
      await measure(system, { ...options, view: [x - reach, y - reach, x + reach, y + reach] }),
    ]);
  }
  const [whole, zoomed] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].ms)));
  const lit = pairs[0].map((run) => `${(100 * run.lit).toFixed(1)}%`);
  rows.push([
    `${name} ${address} ${method}`,
    formatMs(whole),
    formatMs(zoomed),
    (zoomed / whole).toFixed(2),
    ...lit,
  ]);
}
console.log(table(rows).join('\n'));
