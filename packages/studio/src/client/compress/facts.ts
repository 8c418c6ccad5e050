// A range block in words.
import type { BlockMap, RangeBlock, Rectangle } from '@fic/codec';
import { formatSides, formatSigned } from '../format.js';

/** What the domain undergoes on its way to the range, by isometry. */
const ISOMETRY_NAMES = [
  'none',
  'mirrored left to right',
  'mirrored top to bottom',
  'turned by 180°',
  'mirrored in the falling diagonal',
  'turned 90° clockwise',
  'turned 90° anticlockwise',
  'mirrored in the rising diagonal',
];

/** The codec centres these planes on 0. People know their levels as 0 to 255. */
const CENTRED_PLANES = ['grey', 'luma', 'alpha'];

const describe = (area: Rectangle): string => `${formatSides(area)} at ${area.x}, ${area.y}`;

type Fact = [term: string, text: string];

export function factsOf({ pixel, block }: { pixel: Rectangle; block?: RangeBlock }, plane: string): Fact[] {
  if (!block) {
    return [
      ['Pixel', `${pixel.x}, ${pixel.y}`],
      ['Exact', 'coded by itself, in no block'],
    ];
  }
  const level = formatSigned(CENTRED_PLANES.includes(plane) ? block.mean + 128 : block.mean, 1);
  const flat: Fact = ['Flat', `level ${level} throughout, with no map`];
  return [['Range', describe(block)], ...(block.map ? factsOfMap(block.map, level) : [flat])];
}

function factsOfMap({ kind, domain, isometry, contrast }: BlockMap, level: string): Fact[] {
  const gain = `${contrast < 0 ? '−' : '+'} ${Number(Math.abs(contrast).toFixed(3))}`;
  const formula: Fact = ['Map', `${level} ${gain} × (D − mean D)`];
  switch (kind) {
    case 'shrink':
      return [['Domain', describe(domain)], ['Isometry', ISOMETRY_NAMES[isometry]], formula];
    case 'luma':
      return [['Domain', 'the luma at the same place'], formula];
    case 'copy':
      return [
        ['Domain', describe(domain)],
        ['Map', 'a copy of D, at the same size'],
      ];
  }
}
