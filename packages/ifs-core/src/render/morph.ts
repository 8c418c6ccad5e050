import { checkRange, IfsError } from '../errors.js';
import { interpolateMaps, lerpAll, lerpAngle } from '../maps/interpolate.js';
import { range } from '../numbers.js';
import { colourAt, hexOf } from '../picture/palette.js';
import {
  checkSystem,
  createSystem,
  dimensionOf,
  type Look,
  mayFollow,
  type System,
} from '../systems/system.js';
import { cameraOf, styleOf } from './common/options.js';

/** The colours in a blend of two palettes. */
const STOPS = 31;

/**
 * The system that is `t` of the way, from 0 to 1, from one to another. Maps are paired in their order, and turn the
 * shorter way round.
 */
export function morph(from: System, to: System, t: number): System {
  [from, to].forEach(checkSystem);
  checkRange('the share of the way', t, 0, 1);
  if (dimensionOf(from) !== dimensionOf(to))
    throw new IfsError('bad-system', 'a system in the plane cannot morph into one in space');
  const count = Math.max(from.maps.length, to.maps.length);
  const [a, b] = [from, to].map((system) => withMapCount(system, count));
  if (String(a.moves) !== String(b.moves))
    throw new IfsError('bad-system', 'systems whose games allow different moves cannot morph');
  if (t === 0 || t === 1) return t === 0 ? from : to;
  return createSystem({
    name: `${from.name}+${to.name}`,
    maps: a.maps.map((map, i) => interpolateMaps(map, b.maps[i], t)),
    weights: lerpAll(a.weights, b.weights, t),
    moves: a.moves,
    look: blendLooks(from.look, to.look, t),
  });
}

/** The same attractor from more maps: some are there twice, and share their weight. */
function withMapCount(system: System, count: number): System {
  const sources = range(count).map((i) => i % system.maps.length);
  const copies = (map: number): number => Math.ceil((count - map) / system.maps.length);
  return {
    ...system,
    maps: sources.map((map) => system.maps[map]),
    weights: sources.map((map) => system.weights[map] / copies(map)),
    moves: system.moves && sources.map((last) => sources.map((next) => mayFollow(system, last, next))),
  };
}

function blendLooks(from: Look = {}, to: Look = {}, t: number): Look {
  const { colour } = t < 0.5 ? from : to;
  const [a, b] = [from, to].map((look) => styleOf({}, look)[colour === 'map' ? 'inkRamp' : 'ramp']);
  const colours = range(STOPS).map((i) =>
    lerpAll(colourAt(a, i / (STOPS - 1)), colourAt(b, i / (STOPS - 1)), t),
  );
  const blend = colours.map((one) => hexOf(one.map(Math.round))).join(',');
  const [first, last] = [from, to].map((look) => cameraOf({}, look));
  return {
    colour,
    palette: from.palette === to.palette ? from.palette : blend,
    camera: [lerpAngle(first[0], last[0], t, 360), lerpAngle(first[1], last[1], t, 360)],
  };
}
