import { IfsError } from '../../errors.js';
import { inksOf } from '../../picture/palette.js';
import { canvasFor } from '../../render/common/canvas.js';
import { styleOf } from '../../render/common/options.js';
import { frame } from '../../render/render.js';
import { dimensionOf, type System } from '../../systems/system.js';
import { type Flame, NEUTRAL, PALETTE_SIZE } from '../flame.js';
import type { FlameSettings } from '../settings.js';

const QUALITY = 50;
/** A typical attractor lights this share of its picture, and is written to show this bright before gamma. */
const TYPICAL = { share: 0.2, light: 0.6 };

/** A system in the plane as a flame, framed as `render` would frame it and coloured by map. */
export function flameOf(system: System, { size, view: wanted }: FlameSettings): Flame {
  if (dimensionOf(system) !== 2)
    throw new IfsError('bad-system', 'a flame is flat, and cannot hold a 3D system');
  const style = styleOf({}, system.look);
  const { width, height, view } = canvasFor(
    frame(system, { size, view: wanted }),
    { size, view: wanted },
    false,
  );
  const [x0, y0, x1, y1] = view;
  // Density is counted by the plane's units, so a larger system needs more brightness.
  const brightness = TYPICAL.light / Math.log1p(1 / (TYPICAL.share * (x1 - x0) * (y1 - y0)));
  return {
    name: system.name,
    credits: system.comment ? { notes: system.comment } : {},
    // A flame's y points down.
    transforms: system.maps.map(({ matrix: [a, b, c, d], translation: [e, f] }, i) => ({
      ...NEUTRAL,
      weight: system.weights[i],
      pre: [a, -b, e, -c, d, -f],
      colour: i / Math.max(1, system.maps.length - 1),
      colourSpeed: 0.5,
      chaos: system.moves?.[i].map(Number) ?? [],
      animate: true,
    })),
    width,
    height,
    centre: [(x0 + x1) / 2, -(y0 + y1) / 2],
    scale: width / (x1 - x0),
    rotation: 0,
    quality: QUALITY,
    supersample: 2,
    filter: 0.4,
    filterShape: 'gaussian',
    estimator: { radius: 0, minimum: 0, curve: 0.4 },
    palette: inksOf(style, PALETTE_SIZE),
    smoothPalette: false,
    background: style.background.slice(0, 3),
    tone: {
      brightness: Number(brightness.toPrecision(3)),
      gamma: 3,
      gammaThreshold: 0.01,
      vibrancy: 1,
      highlightPower: 1,
    },
  };
}
