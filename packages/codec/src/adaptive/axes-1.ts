// Format 1's colour axes.
import { type ColourAxes, LEVEL, MIDDLE } from '../planes.js';

/** Three orthogonal axes. */
export const ORTHOGONAL: ColourAxes = {
  names: ['luma', 'red-blue', 'green-purple'],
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
export const REVERSIBLE: Pick<ColourAxes, 'join'> = {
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
