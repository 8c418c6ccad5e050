// A clear pixel's colour is unseen and could be anything. Enlarged as it is, it would fringe what is seen.
import { hasAlpha, type Picture } from '../picture.js';

/** How far a colour spreads: as far as interpolation reads. */
export const BLEED = 2;

/** Gives each clear pixel that is near a visible one the mean colour of those around it. */
export function bleedColours(picture: Picture): Picture {
  const { width, height, channels, data } = picture;
  if (!hasAlpha(channels)) return picture;
  const colours = channels - 1;
  const bled = data.slice();
  const sums = new Float64Array(colours);
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (data[pixel * channels + colours] > 0) continue;
    const x = pixel % width;
    const y = (pixel - x) / width;
    let total = 0;
    for (let row = Math.max(y - BLEED, 0); row <= Math.min(y + BLEED, height - 1); row++) {
      for (let column = Math.max(x - BLEED, 0); column <= Math.min(x + BLEED, width - 1); column++) {
        const from = (row * width + column) * channels;
        const alpha = data[from + colours];
        if (alpha === 0) continue;
        for (let colour = 0; colour < colours; colour++) sums[colour] += alpha * data[from + colour];
        total += alpha;
      }
    }
    if (total === 0) continue;
    for (let colour = 0; colour < colours; colour++)
      bled[pixel * channels + colour] = sums[colour] / total + 0.5;
    sums.fill(0);
  }
  return { ...picture, data: bled };
}
