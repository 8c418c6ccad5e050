import { IfsError } from '../../errors.js';
import { cleanName } from '../../formats/text.js';
import { range } from '../../numbers.js';
import { hexOf, inksOf } from '../../picture/palette.js';
import { canvasFor } from '../../render/common/canvas.js';
import { type RenderOptions, styleOf } from '../../render/common/options.js';
import { frame } from '../../render/render.js';
import { dimensionOf, type System } from '../../systems/system.js';
import { PALETTE_SIZE } from '../flame.js';

const QUALITY = 50;
/** A typical attractor lights this share of its picture, and is written to show this bright before gamma. */
const TYPICAL = { share: 0.2, light: 0.6 };
const COLOURS_A_LINE = 8;

/** Writes a system in the plane as a flame, framed as `render` would frame it and coloured by map. */
export function writeFlame(
  system: System,
  options: Pick<RenderOptions, 'size' | 'view' | 'points' | 'palette' | 'background'> = {},
): string {
  if (dimensionOf(system) !== 2)
    throw new IfsError('bad-system', 'a flame is flat, and cannot hold a 3D system');
  const style = styleOf(options, system.look);
  if (style.background[3] < 255)
    throw new IfsError('bad-option', "a flame's background is opaque; ask for transparency when you draw it");
  const { width, height, view } = canvasFor(frame(system, options), options, false);
  const [x0, y0, x1, y1] = view;
  const flame = {
    name: cleanName(system.name),
    size: [width, height],
    // A flame's y points down.
    center: [(x0 + x1) / 2, -(y0 + y1) / 2],
    scale: width / (x1 - x0),
    quality: options.points === undefined ? QUALITY : options.points / (width * height),
    supersample: 2,
    filter: 0.4,
    estimator_radius: 0,
    temporal_samples: 1,
    background: style.background.slice(0, 3).map((value) => Number((value / 255).toFixed(4))),
    // Density is counted by the plane's units, so a larger system needs more brightness.
    brightness: Number(
      (TYPICAL.light / Math.log1p(1 / (TYPICAL.share * (x1 - x0) * (y1 - y0)))).toPrecision(3),
    ),
    gamma: 3,
    highlight_power: 1,
  };
  const xforms = system.maps.map(({ matrix: [a, b, c, d], translation: [e, f] }, i) => ({
    weight: system.weights[i],
    color: i / Math.max(1, system.maps.length - 1),
    linear: 1,
    coefs: [a, -c, -b, d, e, -f],
    ...(system.moves && { chaos: system.moves[i].map(Number) }),
  }));
  const colours = inksOf(style, PALETTE_SIZE).map((colour) => hexOf(colour).slice(1, 7).toUpperCase());
  const lines = range(PALETTE_SIZE / COLOURS_A_LINE).map((line) =>
    colours.slice(line * COLOURS_A_LINE, (line + 1) * COLOURS_A_LINE).join(''),
  );
  return [
    `<flame ${attributesOf(flame)}>`,
    ...xforms.map((xform) => `  <xform ${attributesOf(xform)}/>`),
    `  <palette count="${PALETTE_SIZE}" format="RGB">`,
    ...lines.map((line) => `    ${line}`),
    '  </palette>',
    '</flame>\n',
  ].join('\n');
}

const attributesOf = (values: Record<string, string | number | number[]>): string =>
  Object.entries(values)
    .map(([name, value]) => `${name}="${escaped([value].flat().join(' '))}"`)
    .join(' ');

/** XML has no way to hold the last two code points of the basic plane. */
const escaped = (text: string): string =>
  text.replace(/[\uFFFE\uFFFF]/g, '').replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
