// A panel of size against encoding time: the curve from which a user picks a point.
import type { Contender } from '../contenders.js';
import type { Standing } from '../standings.js';
import { colourOf, drawAxes, linearAxis, logAxis, PANEL, text } from './panel.js';
import type { Scale } from './quality.js';

const RADIUS = 4;
/** Roughly, since the reader's font is not known. */
const LETTER = { width: 6.4, height: 12 };

interface Dot {
  contender: Contender;
  x: number;
  y: number;
}

interface Box {
  x: number;
  y: number;
  width: number;
}

/** Contenders that differ only in effort share a family, and a line joins them. */
const familyOf = ({ codec, maps, flags }: Contender): string =>
  `${codec.replace(/\d$/, '')} ${maps} ${flags}`;

function joinFamilies(dots: Dot[], contenders: Contender[]): string[] {
  const families = new Set(dots.map(({ contender }) => familyOf(contender)));
  return [...families].flatMap((family) => {
    const members = dots.filter(({ contender }) => familyOf(contender) === family).sort((a, b) => a.x - b.x);
    if (members.length < 2) return [];
    const path = members.map(({ x, y }) => `${x},${y}`).join('L');
    return `<path d="M${path}" fill="none" stroke="${colourOf(members[0].contender, contenders)}" opacity="0.4"/>`;
  });
}

const collide = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < LETTER.height;

/** Each label takes the first place around its dot that is free and inside the panel. */
function label(dots: Dot[]): string[] {
  const taken: Box[] = dots.map(({ x, y }) => ({ x, y, width: 2 * RADIUS }));
  return dots.map(({ contender, x, y }) => {
    const width = contender.label.length * LETTER.width;
    const [aside, above] = [width / 2 + 2 * RADIUS, LETTER.height + 1];
    const places = [0, -above, above, -2 * above, 2 * above]
      .flatMap((dy) => [aside, -aside, 0].map((dx) => ({ x: x + dx, y: y + dy, width })))
      .filter((box) => Math.abs(box.x - PANEL.width / 2) <= (PANEL.width - width) / 2);
    const box = places.find((place) => !taken.some((other) => collide(place, other))) ??
      places[0] ?? { x: PANEL.width / 2, y: y - above, width };
    taken.push(box);
    return text(box.x, box.y + LETTER.height / 3, 'middle', contender.label);
  });
}

export function speedPanel(standings: Standing[], { name, rate, reference }: Scale): string[] {
  const contenders = standings.map(({ contender }) => contender);
  const rows = standings.flatMap((row) => {
    const size = rate(row);
    return size === null ? [] : [{ contender: row.contender, ms: row.ssimulacra2.encodeMsSsimulacra2, size }];
  });
  const { svg, place } = drawAxes(
    logAxis(
      'encoding time (ms)',
      rows.map(({ ms }) => ms),
    ),
    // The margin keeps the dots and their labels off the scales.
    linearAxis(
      `size against ${reference.label} by ${name} (%)`,
      rows.flatMap(({ size }) => [size - 3, size + 3]),
    ),
  );
  const dots = rows.map(({ contender, ms, size }) => {
    const [x, y] = place([ms, size]);
    return { contender, x, y };
  });
  const circles = dots.map(({ contender, x, y }) => {
    const colour = colourOf(contender, contenders);
    const fill = contender.maps === false ? '#fff' : colour;
    return `<circle cx="${x}" cy="${y}" r="${RADIUS}" fill="${fill}" stroke="${colour}"/>`;
  });
  return [...svg, ...joinFamilies(dots, contenders), ...circles, ...label(dots)];
}
