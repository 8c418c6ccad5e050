// The peak memory of A1 at 300 dpi, with anti-aliasing, on two threads: npx tsx bench/poster.ts [POINTS]
// Memory does not depend on the number of points, which is low here to save time.
import { formatBytes, formatMs, table } from '../packages/cli/src/terminal/text.js';
import { fic, scratchFile } from './support/command.js';

const flags = [
  '--size',
  '7016x9933',
  '--antialias',
  2,
  '--dpi',
  300,
  '-j',
  2,
  '--points',
  process.argv[2] ?? '100M',
];
const rows = [
  ['docs/gallery.flame --name frost --bits 16', 'a.tiff'],
  ['fern', 'a.png'],
  ['square --colour map --bits 16', 'a.tiff'],
].map(([subject, file]) => {
  const { result, peakBytes } = fic('render', ...subject.split(' '), ...flags, '-o', scratchFile(file));
  return [`${subject} -o ${file}`, formatBytes(peakBytes), formatMs(result.renderMs)];
});
console.log(table([['', 'peak memory', 'drawing'], ...rows]).join('\n'));
