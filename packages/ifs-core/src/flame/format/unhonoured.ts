// What a flame may hold besides what is drawn. Anything that is not known to be harmless gets a note.
import { type Attributes, listed, numbersIn } from './attributes.js';
import type { Element } from './xml.js';

/** Labels, animation, and how another renderer shares out its work. */
const HARMLESS = new Set(
  `name version time url nick notes id brood genebank parents singularity generation author plugins new_linear
  interpolation interpolation_type interpolation_space palette_interpolation hsv_rgb_palette_blend
  temporal_samples temporal_filter_type temporal_filter_width temporal_filter_exp
  passes batches sub_batch_size fuse`.split(/\s+/),
);

/** The value at which an attribute does nothing, where that is not 0. */
const NEUTRAL = new Map([
  ['filter_shape', 'gaussian'],
  ['palette_mode', 'step'],
  ['rand_range', '1'],
  ['enable_de', '1'],
  ['cam_zoom', '1'],
  ['contrast', '1'],
  ['saturation', '1'],
]);

const ELEMENTS = new Set(['xform', 'finalxform', 'symmetry', 'color', 'colors', 'palette', 'edit']);

export function noteUnhonoured({ left, note }: Attributes, elements: Element[]): void {
  const names = [
    ...[...left]
      .filter(([name, text]) => !HARMLESS.has(name) && !isNeutral(name, text))
      .map(([name]) => name),
    ...elements.filter(({ name }) => !ELEMENTS.has(name)).map(({ name }) => `<${name}>`),
  ];
  if (names.length > 0) note(`drawn without ${listed(names)}, which fic does not honour`);
}

function isNeutral(name: string, text: string): boolean {
  const numbers = numbersIn(text);
  // A tone curve lists its points as x and y, or in `curves` as x, y and a weight.
  const stride = name === 'curves' ? 3 : /^(overall|red|green|blue)_curve$/.test(name) ? 2 : 0;
  if (stride > 0) return numbers.every((x, i) => i % stride > 0 || x === numbers[i + 1]);
  const neutral = NEUTRAL.get(name) ?? '0';
  return text.trim() === neutral || numbers.every((value) => value === Number(neutral));
}
