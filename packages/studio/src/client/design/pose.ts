// A map of the plane told as what it does: it scales each axis, shears, and turns.
import { type AffineMap, fromParts } from '@fic/ifs-core';

export interface Pose {
  scaleX: number;
  scaleY: number;
  shear: number;
  /** Degrees anticlockwise. */
  rotation: number;
}

export const matrixOf = ({ scaleX, scaleY, shear, rotation }: Pose): readonly number[] =>
  fromParts({ scale: [scaleX, scaleY], shear, rotation }).matrix;

/** A mirror shows as a negative scale, on the axis that leaves the smaller turn. */
export function poseOf({ matrix: [a, b, c, d] }: AffineMap): Pose {
  const sign = a * d - b * c < 0 && a < 0 ? -1 : 1;
  // A map that flattens the x axis, such as a fern's stem, shows its turn only on the y axis.
  const angle = a || c ? Math.atan2(sign * c, sign * a) : Math.atan2(-b, d);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const scaleY = d * cos - b * sin;
  return {
    scaleX: a * cos + c * sin,
    scaleY,
    shear: Math.abs(scaleY) > 1e-12 ? (b * cos + d * sin) / scaleY : 0,
    rotation: (angle * 180) / Math.PI,
  };
}
