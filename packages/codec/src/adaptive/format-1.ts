// Format 1, which is only read. Every channel is a plane on its own, with one model and one filter for all. Alpha and
// lossless pictures are planes too, and the colour axes are other than format 2's.
import { isChromaPlane } from '../container/layout.js';
import { LOSSLESS_QUANTISER } from '../container/version-1.js';
import { type ColourAxes, LEVEL, MIDDLE, toPixels } from '../planes.js';
import type { Format } from './format.js';
import type { Network } from './weights/network.js';

/** Three orthogonal axes. */
const ORTHOGONAL: ColourAxes = {
  names: ['luma', 'red-blue', 'green-purple'],
  skew: 1,
  split(data, from, step, [first, second, third], to, end) {
    for (; to < end; to++, from += step) {
      const r = data[from];
      const g = data[from + 1];
      const b = data[from + 2];
      first[to] = (((LEVEL * (r + g + b) + 1) / 3) | 0) - LEVEL * MIDDLE;
      second[to] = (LEVEL / 2) * (r - b);
      third[to] = (LEVEL / 4) * (2 * g - r - b);
    }
  },
  join([first, second, third], from, end, data, to, step) {
    for (; from < end; from++, to += step) {
      // In 48ths of a level, with the half that rounds.
      const grey = 3 * (first[from] + LEVEL * MIDDLE + LEVEL / 2);
      data[to] = ((grey - 2 * third[from] + 3 * second[from]) / 48) | 0;
      data[to + 1] = ((grey + 4 * third[from]) / 48) | 0;
      data[to + 2] = ((grey - 2 * third[from] - 3 * second[from]) / 48) | 0;
    }
  },
};

/** For lossless files: the reversible YCoCg transform, in whole levels. */
const REVERSIBLE: Pick<ColourAxes, 'join'> = {
  join([first, second, third], from, end, data, to, step) {
    for (; from < end; from++, to += step) {
      const purple = first[from] + MIDDLE - (third[from] >> 1);
      const blue = purple - (second[from] >> 1);
      data[to] = blue + second[from];
      data[to + 1] = purple + third[from];
      data[to + 2] = blue;
    }
  },
};

/** Each network is a file in packages/codec/weights/1. */
export const format1 = ({ model, filter }: { model: Network; filter: Network }): Format => ({
  version: 1,
  axes: ORTHOGONAL,
  codingOf: (layout, index) => ({ guided: false, model, filter, kind: isChromaPlane(layout, index) ? 2 : 0 }),
  isLossless: ({ quantiser }) => quantiser === LOSSLESS_QUANTISER,
  toPixels: ({ planes, size, layout }) =>
    toPixels(planes(), size, layout.lossless ? REVERSIBLE : ORTHOGONAL, { whole: layout.lossless }),
});
