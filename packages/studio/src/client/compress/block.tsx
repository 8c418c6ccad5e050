// The block that is pointed at: on the stage, and in words.
import type { BlockMap, Rectangle } from '@fic/codec';
import { applyIsometry, applyMap, type Point } from '@fic/ifs-core';
import { viewOfRectangle } from '../../shared/compress.js';
import { cornersOf } from '../../shared/geometry.js';
import { factsOf } from './facts.js';
import { plane, planeNames, pointed } from './partition.js';
import { viewport } from './state.js';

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
  const block = pointed.value?.block;
  if (!block) return null;
  // A luma map's domain lies under its range.
  const map = block.map?.kind === 'luma' ? undefined : block.map;
  const range = screenCorners(block);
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

export function BlockFacts() {
  if (!pointed.value) return null;
  const [, top, , height] = viewport.place(viewOfRectangle(pointed.value.block ?? pointed.value.pixel));
  // They stand on the side of the block that has more room.
  const isLow = 2 * top + height > viewport.size.value.height;
  return (
    <dl class={isLow ? 'floating facts above' : 'floating facts'}>
      {factsOf(pointed.value, planeNames.value[plane.value ?? 0]).map(([term, text]) => (
        <div key={term} class={term.toLowerCase()}>
          <dt>{term}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}
