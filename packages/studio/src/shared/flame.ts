import type { Rectangle } from '@fic/codec';
import type { Flame } from '@fic/ifs-core/flame';

/** The flame whose picture is this part of `flame`'s. */
export function cropped(flame: Flame, { x, y, width, height }: Rectangle): Flame {
  const right = (x + (width - flame.width) / 2) / flame.scale;
  const down = (y + (height - flame.height) / 2) / flame.scale;
  const angle = (flame.rotation * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const centre = [flame.centre[0] + cos * right + sin * down, flame.centre[1] - sin * right + cos * down];
  return { ...flame, width, height, centre };
}
