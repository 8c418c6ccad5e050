import { formatChange } from '../terminal/compression.js';
import { plural } from '../terminal/text.js';

/** What became of a file. One that was compressed gives its sizes. */
export type Outcome = 'done' | 'skipped' | 'failed' | { inputBytes: number; bytes: number };

/** A batch's last line. `verb` says what was done to a file. */
export function summarise(outcomes: Outcome[], verb: string): string {
  const count = (kind: Outcome): number => outcomes.filter((outcome) => outcome === kind).length;
  const sizes = outcomes.filter((outcome) => typeof outcome === 'object');
  const total = (key: 'inputBytes' | 'bytes'): number => sizes.reduce((sum, file) => sum + file[key], 0);
  const others = (['skipped', 'failed'] as const).filter(count).map((kind) => `, ${count(kind)} ${kind}`);
  const change = sizes.length > 0 ? `; ${formatChange(total('inputBytes'), total('bytes'))}` : '';
  return `${plural(outcomes.length, 'file')}: ${count('done') + sizes.length} ${verb}${others.join('')}${change}`;
}
