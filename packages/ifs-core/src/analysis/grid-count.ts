import { attractorOf, sizeOf } from '../attractor/attractor.js';
import { type Cloud, detailedCloud, emptyCloud, STRIDE } from '../attractor/cloud.js';
import { range } from '../numbers.js';
import type { System } from '../systems/system.js';

/** For grids that are each twice as fine as the last, log₂ of the boxes that meet the attractor. */
export function countOnGrids(system: System, boxes: number): number[] {
  const attractor = attractorOf(system);
  let cloud = detailedCloud(attractor, boxes);
  const levels = Math.max(2, Math.round(Math.log2(sizeOf(attractor) / cloud.spacing) / 2.5));
  const counts = range(levels + 1).map(() => {
    cloud = pour(cloud, emptyCloud(attractor, 2 * cloud.spacing, false));
    return Math.log2(cloud.size);
  });
  return counts.reverse();
}

function pour({ points, size }: Cloud, into: Cloud): Cloud {
  for (let at = 0; at < STRIDE * size; at += STRIDE) into.add(points[at], points[at + 1], points[at + 2]);
  return into;
}
