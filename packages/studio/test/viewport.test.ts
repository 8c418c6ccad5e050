import { expect, it } from 'vitest';
import { Viewport } from '../src/client/stage/viewport.js';

function showing(subject) {
  const viewport = new Viewport({ yUp: false, margin: 20, narrowest: () => 1e-3 });
  viewport.size.value = { width: 240, height: 240 };
  viewport.show(subject);
  return viewport;
}

it('leaves a margin in pixels, whatever the stage', () => {
  const viewport = showing([0, 0, 100, 50]);
  expect(viewport.place([0, 0, 100, 50])).toEqual([20, 70, 200, 100]);
  viewport.size.value = { width: 500, height: 90 };
  expect(viewport.place([0, 0, 100, 50])).toEqual([200, 20, 100, 50]);
});

it('follows a subject that leaves it or shrinks, and holds still through a small change', () => {
  const viewport = showing([0, 0, 100, 100]);
  const scales = [101, 95, 200, 100].map((side) => {
    viewport.follow([0, 0, side, side]);
    return viewport.scale.value;
  });
  expect(scales).toEqual([2, 2, 1, 2]);
});

it('leaves a close view alone, and one that was only moved', () => {
  const [close, moved] = [showing([0, 0, 100, 100]), showing([0, 0, 100, 100])];
  close.zoomBy(4);
  moved.move([0, 0], [15, 0]);
  const views = [close.view.value, moved.view.value];
  close.follow([0, 0, 200, 200]);
  moved.follow([0, 0, 100, 100]);
  expect([close.view.value, moved.view.value]).toEqual(views);
  close.goHome();
  expect(close.scale.value).toBe(1);
});
