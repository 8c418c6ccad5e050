import { type Inspection, inspect } from '@fic/codec';
import { FIC_FILES, findInputs } from '../batch/inputs.js';
import type { InfoFlags } from '../commands/info.js';
import { blaming } from '../errors.js';
import { compressionOf, formatCompression } from '../images/compression.js';
import { inputName, readInput } from '../io/input.js';
import { Reporter } from '../terminal/report.js';
import { formatPercent, formatShape, plural, table } from '../terminal/text.js';

const SIZES_SHOWN = 8;

/** The largest counts first, with their shares. Those after `shown` are summed up in one row. */
function breakdown(heading: string[], counts: Record<string, number>, shown = Infinity): string[] {
  const sum = (entries: [string, number][]): number => entries.reduce((total, [, count]) => total + count, 0);
  const sorted = Object.entries(counts).sort(([, a], [, b]) => b - a);
  const rows = [...sorted.slice(0, shown), ['others', sum(sorted.slice(shown))] as const]
    .filter(([, count]) => count > 0)
    .map(([name, count]) => [name, String(count), formatPercent(count / sum(sorted))]);
  return ['', ...table([[...heading, 'share'], ...rows]).map((line) => `  ${line}`)];
}

function describe(path: string, file: Inspection): string[] {
  const { version, lossless, tiles, iterations, blocks, mappedBlocks, mappedArea } = file;
  return [
    `${inputName(path)}: ${formatShape(file)}, ${formatCompression(compressionOf(file, file.bytes))}`,
    `  format version ${version}, ${lossless ? 'lossless, ' : ''}${plural(tiles, 'tile')}, ${plural(iterations, 'iteration')}`,
    `  ${plural(blocks, 'range block')}; ${mappedBlocks} mapped, covering ${formatPercent(mappedArea)} of the area`,
    ...breakdown(['symbols', 'bits'], file.bits),
    ...breakdown(['block size', 'blocks'], file.blockSizes, SIZES_SHOWN),
  ];
}

export async function run(paths: string[], flags: InfoFlags): Promise<void> {
  const report = new Reporter(flags);
  for (const [index, { path, error }] of findInputs(paths, FIC_FILES, report.note).entries()) {
    await blaming(inputName(path), async () => {
      if (error) throw error;
      const file = inspect(await readInput(path), { maxPixels: flags.maxPixels });
      const record = { input: path, ...file, ...compressionOf(file, file.bytes) };
      report.result(record, [...(index > 0 ? [''] : []), ...describe(path, file)]);
    }).catch((failure) => report.failure(path, failure));
  }
}
