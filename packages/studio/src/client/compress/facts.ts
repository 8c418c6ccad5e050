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
  const centre = CENTRED_PLANES.includes(plane) ? 128 : 0;
  const flat: Fact = ['Flat', `level ${formatSigned(block.mean + centre, 1)} throughout, with no map`];
  if (!block.map) return [['Range', describe(block)], flat];
  return [['Range', describe(block)], ...factsOfMap(block.map, formulaOf(block, block.map.contrast, centre))];
}

/** `centre` is added to every level, the domain's too, so an offset moves by `centre` × (1 − contrast). */
function formulaOf({ mean, offset }: RangeBlock, contrast: number, centre: number): Fact {
  const gain = `${contrast < 0 ? '−' : '+'} ${Number(Math.abs(contrast).toFixed(3))}`;
  if (offset === undefined) return ['Map', `${formatSigned(mean + centre, 1)} ${gain} × (D − mean D)`];
  return ['Map', `${formatSigned(offset + centre * (1 - contrast), 1)} ${gain} × D`];
}

function factsOfMap({ kind, domain, isometry }: BlockMap, formula: Fact): Fact[] {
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
