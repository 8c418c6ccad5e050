// The block that is pointed at: on the stage, and in words.
import type { BlockMap, RangeBlock, Rectangle } from '@fic/codec';
import { applyIsometry, applyMap, type Point } from '@fic/ifs-core';
import { viewOfRectangle } from '../../shared/compress.js';
import { cornersOf } from '../../shared/geometry.js';
import { block } from './partition.js';
import { viewport } from './state.js';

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

const screenCorners = (area: Rectangle): Point[] =>
  cornersOf(viewOfRectangle(area)).map((corner) => applyMap(viewport.toScreen.value, corner));

/** The corner of the domain that each corner of the range comes from. */
function sourcesOfCorners({ domain, isometry }: BlockMap): Point[] {
  return cornersOf([0, 0, 1, 1]).map(([x, y]) => {
    const [u, v] = applyIsometry(isometry, [x, y], { width: 2, height: 2 });
    return [domain.x + u * domain.width, domain.y + v * domain.height];
  });
}

export function BlockOverlay() {
  if (!block.value) return null;
  const { map } = block.value;
  const range = screenCorners(block.value);
  const domain = map && sourcesOfCorners(map).map((corner) => applyMap(viewport.toScreen.value, corner));
  return (
    <svg class="block" aria-hidden="true">
      {domain?.map((corner, i) => (
        <polyline key={i} points={[corner, range[i]].join(' ')} />
      ))}
      {domain && <polygon class="domain" points={domain.join(' ')} />}
      <polygon class="range" points={range.join(' ')} />
    </svg>
  );
}

const describe = ({ x, y, width, height }: Rectangle): string => `${width} × ${height} at ${x}, ${y}`;

function rowsOf(range: RangeBlock): string[][] {
  const { map, mean } = range;
  const level = mean.toFixed(1);
  return [
    ['Range', describe(range)],
    ['Domain', map ? describe(map.domain) : 'none: the block is flat'],
    ['Isometry', map ? ISOMETRY_NAMES[map.isometry] : 'none'],
    [
      'Map',
      map ? `${level} ${map.contrast < 0 ? '−' : '+'} ${Math.abs(map.contrast)} × (D − mean D)` : level,
    ],
  ];
}

export function BlockFacts() {
  if (!block.value) return null;
  return (
    <dl class="floating facts">
      {rowsOf(block.value).map(([term, text]) => (
        <div key={term} class={term.toLowerCase()}>
          <dt>{term}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}
