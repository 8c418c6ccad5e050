// A range block in words.
import type { RangeBlock, Rectangle } from '@fic/codec';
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

export function factsOf(block: RangeBlock, plane: string): [term: string, text: string][] {
  const { map, mean } = block;
  const level = formatSigned(CENTRED_PLANES.includes(plane) ? mean + 128 : mean, 1);
  if (!map) {
    return [
      ['Range', describe(block)],
      ['Flat', `level ${level} throughout, with no map`],
    ];
  }
  return [
    ['Range', describe(block)],
    ['Domain', describe(map.domain)],
    ['Isometry', ISOMETRY_NAMES[map.isometry]],
    ['Map', `${level} ${map.contrast < 0 ? '−' : '+'} ${Math.abs(map.contrast)} × (D − mean D)`],
  ];
}
