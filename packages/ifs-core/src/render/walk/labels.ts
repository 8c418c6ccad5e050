import { distance, type Point } from '../../maps/vector.js';
import { range, smallest, sum } from '../../numbers.js';
import { DIGIT_PITCH } from '../../picture/digits.js';
import type { Label } from '../../picture/marks.js';
import type { Sheet } from '../common/canvas.js';
import type { Pen } from '../common/overlay.js';

const DIRECTIONS = 12;
/** A digit's height, in the pen's units. */
const HEIGHT = 12;

/** Numbers the points of a path from 0, each on the side that is freest of lines, dots and other numbers. */
export function labelsAlong(
  path: readonly Point[],
  { width, height }: Sheet,
  { ink, halo, unit }: Pen,
): Label[] {
  const size = HEIGHT * unit;
  const taken = [...path];
  return path.map((point, number) => {
    const halfWidth = (size * DIGIT_PITCH * String(number).length) / 2;
    const lines = [path[number - 1], path[number + 1]].flatMap((end) => {
      if (!end) return [];
      const share = Math.min(1, (1.5 * size) / distance(point, end));
      return [point.map((x, axis) => x + share * (end[axis] - x))];
    });
    const spots = range(DIRECTIONS).map((i) => {
      const angle = (2 * Math.PI * i) / DIRECTIONS;
      return [point[0] + (halfWidth + size) * Math.sin(angle), point[1] - 1.4 * size * Math.cos(angle)];
    });
    const crowding = spots.map(([x, y]) => {
      const outside = x < halfWidth || y < size / 2 || x > width - halfWidth || y > height - size / 2;
      const near = [...taken, ...lines].filter((other) => other !== point);
      return (outside ? 1000 : 0) + sum(near.map((other) => (size / (unit + distance(other, [x, y]))) ** 4));
    });
    const at = spots[crowding.indexOf(smallest(crowding))];
    taken.push(at);
    return { number, at, height: size, colour: ink, halo };
  });
}
