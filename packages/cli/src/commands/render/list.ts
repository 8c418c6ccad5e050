import type { Source } from '../../attractors/sources.js';
import { EXIT_FAILED } from '../../errors.js';
import { printError, type Reporter } from '../../terminal/report.js';
import { plural } from '../../terminal/text.js';

export function list(sources: Source[], report: Reporter): void {
  const width = Math.min(
    40,
    sources.reduce((most, { name }) => Math.max(most, name.length), 0),
  );
  for (const { name, line, subject, flame, error } of sources) {
    if (flame) {
      const maps = flame.transforms.length;
      const kind = `flame, ${plural(maps, 'transform')}, ${flame.width}×${flame.height}`;
      report.result({ name, maps, dimension: 2, line, flame: true }, `${name.padEnd(width)}  ${kind}`);
      continue;
    }
    if (!subject) {
      printError(error);
      // A file with some valid entries has been listed as well as it can be.
      if (sources.every((source) => source.error) || line === undefined) process.exitCode = EXIT_FAILED;
      continue;
    }
    const maps = typeof subject === 'string' ? [] : subject.maps;
    const dimension = maps[0]?.translation.length ?? 2;
    const kind =
      maps.length === 0 ? 'escape time' : `${plural(maps.length, 'map')}${dimension === 3 ? ', 3D' : ''}`;
    report.result({ name, maps: maps.length, dimension, line }, `${name.padEnd(width)}  ${kind}`);
  }
}
