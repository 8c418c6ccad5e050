import { seeded } from './random.js';
import { samplePicture } from './sample.js';

const [LETTER_WIDTH, LETTER_HEIGHT] = [9, 12];

/** Lines of five made-up letters with smoothed edges, over a gradient, with a photograph in the lower right. */
export function sampleScreenshot(width, height, channels, seed = 1) {
  const random = seeded(seed);
  const ink = () => [0, 0, 255, random(0, 255)][random(0, 3)];
  const letters = Array.from({ length: 5 }, () => Array.from({ length: LETTER_WIDTH * LETTER_HEIGHT }, ink));
  const text = Array.from({ length: 101 }, () => letters[random(0, letters.length - 1)]);
  const picture = samplePicture(width, height, channels);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < (2 * y < height ? width : width / 2); x++) {
      const [i, j] = [x % 11, y % 18];
      const letter = text[(Math.floor(x / 11) + 13 * Math.floor(y / 18)) % text.length];
      const cover = i < LETTER_WIDTH && j >= 6 ? letter[(j - 6) * LETTER_WIDTH + i] / 255 : 0;
      for (let c = 0; c < channels; c++) {
        const paper = 250 - 9 * c - (y % 18 < 3 ? y % 18 : 0);
        picture.data[(y * width + x) * channels + c] = paper + cover * (20 + 50 * c - paper);
      }
    }
  }
  return picture;
}

/** A picture whose samples are `sampleAt(x, y, channel)`. */
export function drawPicture(width, height, channels, sampleAt) {
  const data = Uint8Array.from({ length: width * height * channels }, (_, i) =>
    sampleAt(Math.floor(i / channels) % width, Math.floor(i / channels / width), i % channels),
  );
  return { width, height, channels, data };
}
