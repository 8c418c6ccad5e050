// What each metric costs, once warm, and how much it adds to the memory in use: npx tsx bench/metrics.ts
import { readImage } from '../packages/cli/src/images/read.js';
import { formatBytes, formatMs, table } from '../packages/cli/src/terminal/text.js';
import { psnr, ssim, ssimulacra2 } from '../packages/codec/src/index.js';
import { median } from './support/command.js';
import { cpuMsSince } from './support/cpu-time.js';
import { writePhotograph } from './support/photograph.js';

const METRICS = Object.entries({ ssimulacra2, ssim, psnr });

function processorMs(work: () => void): number {
  const before = process.cpuUsage();
  work();
  return cpuMsSince(before);
}

const rows = [['size', ...METRICS.map(([name]) => name), 'memory']];
for (const [width, height, runs] of [
  [768, 512, 9],
  [4000, 3000, 3],
]) {
  const original = await readImage(await writePhotograph(width, height));
  const other = { ...original, data: original.data.map((sample) => sample & 0xf8) };
  const before = process.memoryUsage.rss();
  const times = METRICS.map(([, metric]) =>
    median(Array.from({ length: runs }, () => processorMs(() => metric(original, other)))),
  );
  const added = Math.max(0, process.memoryUsage.rss() - before);
  rows.push([`${width}×${height}`, ...times.map(formatMs), formatBytes(added)]);
}
console.log(table(rows).join('\n'));
