/** Waves, an edge and a little grain: enough like a photograph for a codec to have choices. */
export function samplePicture(width, height, channels) {
  const data = Uint8Array.from({ length: width * height * channels }, (_, i) => {
    const [c, x, y] = [i % channels, Math.floor(i / channels) % width, Math.floor(i / channels / width)];
    const grain = Math.imul(x * x + 31 * y * y + x * y, 0x9e3779b1) >>> 28;
    return 90 + 50 * Math.sin(x / 7 + c) * Math.cos(y / 5) + (x > 2 * y ? 80 : 0) + grain;
  });
  return { width, height, channels, data };
}
