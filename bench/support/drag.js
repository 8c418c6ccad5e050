// Runs in the studio's page. It moves the held pointer once for each frame of the display, and counts the frames
// that show a new picture of the attractor.
globalThis.dragFor = async ({ seconds, x, y, radius }) => {
  const { drawImage } = CanvasRenderingContext2D.prototype;
  const surface = document.querySelector('.surface');
  let [latest, shown] = [];
  CanvasRenderingContext2D.prototype.drawImage = function (image, ...place) {
    if (image !== latest?.image) latest = { image, pixels: image.width * image.height };
    drawImage.call(this, image, ...place);
  };

  const counts = { frames: 0, pictures: 0, pixels: 0 };
  const began = performance.now();
  for (let elapsed = 0; elapsed < seconds; elapsed = (performance.now() - began) / 1000) {
    const [clientX, clientY] = [x + radius * Math.sin(3 * elapsed), y + radius * Math.sin(4 * elapsed)];
    surface.dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, clientX, clientY }));
    await new Promise(requestAnimationFrame);
    counts.frames++;
    if (latest === shown) continue;
    shown = latest;
    counts.pictures++;
    counts.pixels += shown.pixels;
  }
  CanvasRenderingContext2D.prototype.drawImage = drawImage;
  return { ...counts, seconds: (performance.now() - began) / 1000 };
};
