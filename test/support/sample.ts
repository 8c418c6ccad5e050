/** Waves, an edge and a little grain: enough like a photograph for a codec to have choices. */
export function samplePicture(width, height, channels) {
  const data = Uint8Array.from({ length: width * height * channels }, (_, i) => {
    const [c, x, y] = [i % channels, Math.floor(i / channels) % width, Math.floor(i / channels / width)];
    const grain = Math.imul(x * x + 31 * y * y + x * y, 0x9e3779b1) >>> 28;
    return 90 + 50 * Math.sin(x / 7 + c) * Math.cos(y / 5) + (x > 2 * y ? 80 : 0) + grain;
  });
  return { width, height, channels, data };
}

/** Red words on blue, repeated at odd places, beside a strip of photograph that keeps a lossless file large. */
export function samplePage(width, height) {
  const picture = samplePicture(width, height, 3);
  const letter = (index, x, y) =>
    x < 6 && y < 9 && Math.imul(97 * index + 7 * y + (x >> 1) + 1, 0x9e3779b1) >>> 29;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width - 32; x++) {
      const line = Math.floor(y / 13);
      const ink = letter(Math.floor((x + 3 * line) / 7) % 5, (x + 3 * line) % 7, y % 13) / 7;
      picture.data.set([20 + 220 * ink, 30, 200 - 180 * ink], 3 * (y * width + x));
    }
  }
  return picture;
}

/** The mean difference between two pictures' samples. */
export const difference = (a, b) => a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;
