export const shapeBy = (width, height, has) => ({
  width,
  height,
  mask: Uint8Array.from({ length: width * height }, (_, i) =>
    has(i % width, Math.floor(i / width)) ? 1 : 0,
  ),
});
export const disc = shapeBy(24, 20, (x, y) => Math.hypot(x - 12, y - 9) < 7);
