// A hidden layer of the filter, just as the format defines it.
import { FEATURES } from '../../../src/adaptive/constants';
import { accumulate } from '../../common';
import { activate } from '../activation';
import { FEATURE_BYTES, FIRST_SHIFT, LATER_SHIFT, ringRow } from './rows';

/** Part of a row of 16 features, two cells at a time so that they share each load of weights. */
export function convolveRow(
  layer: i32,
  side: i32,
  firstRow: i32,
  start: i32,
  end: i32,
  inputBytes: i32,
  firstWeight: usize,
): void {
  const shift = layer ? LATER_SHIFT : FIRST_SHIFT;
  const biases = firstWeight + side * side * inputBytes * FEATURES;
  let to = ringRow(layer + 1, firstRow) + start * FEATURE_BYTES;
  for (let cell = start; cell < end; cell += 2, to += 2 * FEATURE_BYTES) {
    let a = v128.load(biases);
    let b = v128.load(biases, 16);
    let c = v128.load(biases, 32);
    let d = v128.load(biases, 48);
    let e = a;
    let f = b;
    let g = c;
    let h = d;
    let weights = firstWeight;
    for (let row = firstRow; row < firstRow + side; row++) {
      let from = ringRow(layer, row) + cell * inputBytes;
      const windowEnd = from + side * inputBytes;
      do {
        const left = v128.load32_splat(from);
        const right = v128.load32_splat(from + inputBytes);
        let four = v128.load(weights);
        a = accumulate(a, left, four);
        e = accumulate(e, right, four);
        four = v128.load(weights, 16);
        b = accumulate(b, left, four);
        f = accumulate(f, right, four);
        four = v128.load(weights, 32);
        c = accumulate(c, left, four);
        g = accumulate(g, right, four);
        four = v128.load(weights, 48);
        d = accumulate(d, left, four);
        h = accumulate(h, right, four);
        weights += 4 * FEATURES;
        from += 4;
      } while (from < windowEnd);
    }
    v128.store(to, inline.always(activate(a, b, shift)));
    v128.store(to, inline.always(activate(c, d, shift)), 16);
    v128.store(to, inline.always(activate(e, f, shift)), 32);
    v128.store(to, inline.always(activate(g, h, shift)), 48);
  }
}
