// A tile of few colours lists them, and its pixels are then one channel of indices into the list.
import { Kind } from './contexts';
import { codeSigned } from './model';
import { channels, sampleOf } from './tile';

export const MAX_COLOURS: i32 = 256;
export const PALETTE = memory.data(4 * MAX_COLOURS, 4);

export function colourAt(index: i32): i32 {
  return load<i32>(PALETTE + 4 * index);
}

/** Each colour is a change from the one before. Red and blue are expected to change as green did. */
export function codePalette(colours: i32): void {
  let previous = 0;
  for (let index = 0; index < colours; index++) {
    let colour = 0;
    let firstChange = 0;
    let residual = 0;
    for (let channel = 0; channel < channels; channel++) {
      const expected = sampleOf(previous, channel) + (channels > 2 && channel < 3 ? firstChange : 0);
      const context = 2 * channel + i32(residual !== 0);
      residual = codeSigned(
        Kind.PaletteColour,
        context,
        128,
        i8(sampleOf(colourAt(index), channel) - expected),
      );
      if (channel === 0) firstChange = residual;
      colour |= ((expected + residual) & 255) << (8 * channel);
    }
    store<i32>(PALETTE + 4 * index, colour);
    previous = colour;
  }
}
