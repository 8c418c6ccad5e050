// What a file holds, in words.

import type { Inspection, RangeBlock, Rectangle } from '@fic/codec';
import { compressionOf } from '@fic/node/internal';
import { inputName } from '../../io/input.js';
import { formatCompression } from '../../terminal/compression.js';
import { formatBytes, formatPercent, formatShape, plural, table } from '../../terminal/text.js';

/** The length of each kind of metadata that a file has. */
export type MetadataSizes = Partial<Record<keyof typeof METADATA_NAMES, number>>;

const METADATA_NAMES = { exif: 'EXIF', xmp: 'XMP', icc: 'colour profile' };
const SIZES_SHOWN = 8;

/** The largest counts first, with their shares. Those after `shown` are summed up in one row. */
function breakdown(heading: string[], counts: Record<string, number>, shown = Infinity): string[] {
  const sum = (entries: [string, number][]): number => entries.reduce((total, [, count]) => total + count, 0);
  const sorted = Object.entries(counts).sort(([, a], [, b]) => b - a);
  const rows = [...sorted.slice(0, shown), ['others', sum(sorted.slice(shown))] as const]
    .filter(([, count]) => count > 0)
    .map(([name, count]) => [name, String(count), formatPercent(count / sum(sorted))]);
  if (rows.length === 0) return [];
  return ['', ...table([[...heading, 'share'], ...rows]).map((line) => `  ${line}`)];
}

function describeCoding(file: Inspection): string {
  const { version, coder, lossless, tune, halfChroma, tiles, paletteTiles, iterations } = file;
  return [
    `format version ${version}`,
    lossless ? 'lossless' : `${coder} coder, tuned for ${tune === 'psnr' ? 'PSNR' : 'the eye'}`,
    halfChroma ? 'chroma at half size' : [],
    plural(tiles, 'tile') + (paletteTiles > 0 ? ` (${paletteTiles} with a palette)` : ''),
    plural(iterations, 'iteration'),
  ]
    .flat()
    .join(', ');
}

function describeRules({ rules }: Inspection): string[] {
  if (!rules) return [];
  const { form, block, isometries, domainStep, nearDomainStep, maxContrast } = rules;
  const lattice = `${domainStep}${nearDomainStep === domainStep ? '' : ` (${nearDomainStep} near the block)`}`;
  const maps = `${isometries === 1 ? 'no' : isometries} isometries, contrasts up to ${Number(maxContrast.toFixed(4))}`;
  return [
    `  ${form} form, blocks of ${[...new Set(block)].join(' to ')}, domains on a lattice of ${lattice}, ${maps}`,
  ];
}

const formatPlace = ({ x, y, width, height }: Rectangle): string => `${width}×${height} at ${x},${y}`;

export function describeBlock(block?: RangeBlock): string {
  if (!block) return '  That pixel is coded on its own, and lies in no range block.';
  const name = `  The range block of ${formatPlace(block)}`;
  if (!block.map) return `${name} is flat, and has no domain.`;
  const { domain, isometry, contrast } = block.map;
  return `${name} is drawn from ${formatPlace(domain)}, with isometry ${isometry} and contrast ${Number(contrast.toFixed(4))}.`;
}

function describeMetadata(sizes: MetadataSizes): string {
  const held = (['exif', 'xmp', 'icc'] as const).flatMap((kind) =>
    sizes[kind] ? `${METADATA_NAMES[kind]} (${formatBytes(sizes[kind])})` : [],
  );
  return held.length > 0 ? `metadata: ${held.join(', ')}` : 'no metadata';
}

export function describeFile(path: string, file: Inspection, metadata: MetadataSizes): string[] {
  const { blocks, mappedBlocks, mappedArea, mapKinds } = file;
  return [
    `${inputName(path)}: ${formatShape(file)}, ${formatCompression(compressionOf(file, file.bytes))}`,
    `  ${describeCoding(file)}`,
    ...describeRules(file),
    `  ${describeMetadata(metadata)}`,
    `  ${plural(blocks, 'range block')}; ${mappedBlocks} mapped, covering ${formatPercent(mappedArea)} of the area`,
    ...breakdown(['symbols', 'bits'], file.bits),
    ...breakdown(['kind of map', 'blocks'], mapKinds),
    ...breakdown(['block size', 'blocks'], file.blockSizes, SIZES_SHOWN),
  ];
}
