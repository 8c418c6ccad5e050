import { checkRange, IfsError } from '../../errors.js';
import { compose, type Flame, type Motion, type Transform } from '../flame.js';
import { Attributes, type Reading } from '../format/attributes.js';
import { readTransform } from '../format/transforms.js';
import { PARAMETER_DEFAULTS } from '../format/variations.js';
import { transformValues } from '../format/write.js';
import { checkFlame } from '../settings.js';

/** Each is 0 at the start and end of a cycle, whose share is its argument. */
const WAVES: Record<Motion['wave'], (phase: number) => number> = {
  sin: (phase) => Math.sin(2 * Math.PI * phase),
  triangle: (phase) => (2 / Math.PI) * Math.asin(Math.sin(2 * Math.PI * phase)),
  hill: (phase) => (1 - Math.cos(2 * Math.PI * phase)) / 2,
};

/**
 * The flame at `t`, from 0 to 1, of its Electric Sheep loop. Each transform's first affine map turns once round,
 * unless its `animate` is 0, and its motions go through their cycles.
 */
export function loopFlame(flame: Flame, t: number): Flame {
  checkFlame(flame);
  if (checkRange('the share of the loop', t, 0, 1) % 1 === 0) return flame;
  const [cos, sin] = [Math.cos(2 * Math.PI * t), Math.sin(2 * Math.PI * t)];
  const turned = (transform: Transform): Transform => {
    const [a, b, c, d, e, f] = transform.pre;
    return transform.animate
      ? { ...transform, pre: compose([cos, -sin, c, sin, cos, f], [a, b, 0, d, e, 0]) }
      : transform;
  };
  return {
    ...flame,
    transforms: flame.transforms.map((transform, i) => turned(moved(transform, i, t))),
    ...(flame.final && { final: moved(flame.final, 'final', t) }),
  };
}

const STRICT: Reading = {
  dialect: 'flam3',
  note() {},
  leaveOut(what) {
    throw new IfsError('bad-system', `its motion uses ${what}, which fic does not have`);
  },
};

/** A motion adds to a transform's attributes, so the transform is written as those and read again. */
function moved(transform: Transform, index: number | 'final', t: number): Transform {
  if (transform.motions.length === 0) return transform;
  const written = Object.entries(transformValues(transform, index === 'final'));
  const values = new Map(written.map(([name, numbers]) => [name.toLowerCase(), numbers]));
  for (const { frequency, wave, offsets } of transform.motions) {
    const share = WAVES[wave](frequency * t);
    for (const [name, offset] of Object.entries(offsets)) {
      const base = values.get(name) ?? [PARAMETER_DEFAULTS.get(name) ?? 0];
      const sums = base.map((value, i) => value + share * (offset[i] ?? 0));
      values.set(name, name === 'weight' || name === 'chaos' ? sums.map((sum) => Math.max(sum, 1e-9)) : sums);
    }
  }
  const texts = [...values].map(([name, numbers]): [string, string] => [name, numbers.join(' ')]);
  return readTransform(new Attributes(texts, 'a moving xform', STRICT), index);
}
