// <fic-img> beside an <img> of the same picture.
import { basename } from 'node:path';
import sharp from 'sharp';
import { beforeEach, describe, expect, it } from 'vitest';
import { decode, toImageData } from '../../packages/codec/src/index.js';
import { difference } from '../support/sample.js';

/** Attributes and styles, and in `within` the style of a parent that is 90 pixels wide. */
const LAYOUTS = [
  {},
  { width: 30 },
  { height: 80 },
  { width: 30, height: 50 },
  { width: '50%' },
  { hidden: '' },
  { style: 'display: block; margin: auto' },
  { style: 'width: 100%' },
  { style: 'height: 20px' },
  { style: 'max-width: 30px' },
  { style: 'max-height: 10px' },
  { style: 'min-width: 75px; max-height: 45px' },
  { width: 600, height: 400, style: 'max-width: 100%; height: auto' },
  { width: 600, height: 100, style: 'width: auto; height: auto' },
  { style: 'width: 50px; padding: 8px; border: 2px solid; box-sizing: border-box' },
  { style: 'width: 50px; aspect-ratio: 1' },
  { style: 'position: absolute; inset: 0' },
  { within: 'display: flex; height: 70px' },
  { within: 'display: flex; flex-direction: column' },
  { within: 'display: flex; align-items: start', style: 'flex: 1' },
  { within: 'display: flex; width: 30px', width: 50 },
  { within: 'display: grid' },
  { within: 'writing-mode: vertical-rl', width: 30 },
];

/** Runs in the page. */
async function layOut(layouts, tag, src) {
  const elements = layouts.map(({ within = '', ...layout }) =>
    add({ tag, src, ...layout, parent: add({ tag: 'div', style: `width: 90px; ${within}` }) }),
  );
  await Promise.all(elements.map(outcome));
  return elements.map((element, index) => `${JSON.stringify(layouts[index])}: ${sizeOf(element)}`);
}

const largestDifference = (a, b) => a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0);

export function describeLooks(world) {
  const run = (...call) => world.page.evaluate(...call);
  /** Shows a picture alone, and gives the screen's RGBA pixels in the corner where it is. */
  async function photograph(attributes, width, height) {
    await run(async (attributes) => {
      document.body.replaceChildren();
      await outcome(add({ ...attributes, style: `display: block; ${attributes.style ?? ''}` }));
    }, attributes);
    const png = await world.page.screenshot({
      clip: { x: 0, y: 0, width, height },
      captureBeyondViewport: false,
    });
    return sharp(png).ensureAlpha().raw().toBuffer();
  }

  describe('the picture', () => {
    beforeEach(() => world.clear());

    it('takes the size that an <img> does', async () => {
      expect(await run(layOut, LAYOUTS, 'fic-img', 'photo.fic')).toEqual(
        await run(layOut, LAYOUTS, 'img', 'photo.png'),
      );
    });

    it('holds its place before the file comes', async () => {
      world.site.hold();
      const before = await run(() => {
        const stated = { src: 'photo.fic?held', width: 120, height: 80 };
        const elements = [add(stated), add({ ...stated, style: 'width: 30px; height: auto' })];
        elements.push(
          add({ ...stated, width: 60, parent: add({ tag: 'div', style: 'display: flex; width: 30px' }) }),
        );
        globalThis.later = Promise.all(elements.map(outcome)).then(() => elements.map(sizeOf));
        return elements.map(sizeOf);
      });
      world.site.release();
      expect(before).toEqual([
        [120, 80],
        [30, 20],
        [60, 80],
      ]);
      expect(await run(() => later)).toEqual(before);
    });

    it("puts the decoder's own pixels on a dense screen", async () => {
      const { data } = toImageData(await decode(world.files['photo.fic'], { width: 180 }));
      expect(largestDifference(await photograph({ src: 'photo.fic', width: 90 }, 90, 60), data)).toBe(0);
    });

    it('is that of a classic file in either form, with no weights fetched', async () => {
      await world.visit('blank.html');
      for (const src of ['classic.fic', 'offset.fic']) {
        const { data } = toImageData(await decode(world.files[src], { scale: 2 }));
        expect(largestDifference(await photograph({ src, width: 60 }, 60, 40), data), src).toBe(0);
      }
      const scripts = world.site.asked.filter((path) => path.includes('/dist/web/'));
      expect(scripts.map((path) => basename(path))).toEqual(['fic-img.js', 'classic.js']);
    });

    it('is placed by object-fit', async () => {
      const shots = [];
      for (const fit of ['cover', 'contain', 'none']) {
        const style = `width: 30px; height: 50px; object-fit: ${fit}`;
        const ours = await photograph({ src: 'photo.fic', style }, 50, 60);
        shots.push({ ours, theirs: await photograph({ tag: 'img', src: 'photo.png', style }, 50, 60) });
      }
      // The two are enlarged differently, so they are only far more alike than two fits are.
      for (const [index, { ours, theirs }] of shots.entries())
        expect(difference(ours, theirs)).toBeLessThan(difference(ours, shots.at(index - 1).theirs) / 3);
    });

    it('is in the colours of its profile', async () => {
      const style = 'image-rendering: pixelated';
      const ours = await photograph({ src: 'profiled.fic', style }, 8, 8);
      expect(ours).toEqual(await photograph({ tag: 'img', src: 'profiled.png', style }, 8, 8));
      expect(largestDifference([200, 60, 40], ours)).toBeLessThan(3);
    });

    it('is drawn at the size shown, and again when that grows', async () => {
      const widths = await run(async () => {
        const styles = [
          'width: 15px',
          'width: 30px; height: 60px; object-fit: cover',
          'width: 30px; height: 60px; object-fit: contain',
          'width: 50px; padding: 5px; box-sizing: border-box',
          'width: 200px; image-rendering: pixelated',
          'display: none',
        ];
        const elements = styles.map((style) => add({ src: 'photo.fic', style }));
        await Promise.all(elements.map(outcome));
        const widths = await Promise.all(elements.map(drawnWidth));
        elements[0].style.width = '70px';
        await until(async () => (await drawnWidth(elements[0]).catch(() => 0)) === 140);
        return widths;
      });
      expect(widths).toEqual([30, 180, 60, 80, 60, 60]);
    });
  });
}
