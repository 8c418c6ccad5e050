import { beforeEach, describe, expect, it } from 'vitest';
import { decode, toImageData } from '../../packages/codec/src/index.js';

export function describeDecoding(world) {
  const run = (...call) => world.page.evaluate(...call);
  const decodeInPage = (name, options) =>
    run(async (name, options) => [...(await decodeToImageData(name, options)).data], name, options);

  describe('decodeToImageData', () => {
    beforeEach(() => world.clear());

    it.each([
      ['photo.fic', { scale: 2, crop: { x: 8, y: 4, width: 10, height: 6 } }],
      ['alpha.fic', { width: 10 }],
      ['psnr.fic', {}],
      ['grey.fic', {}],
      ['lossless.fic', {}],
      ['adaptive.fic', { width: 15 }],
      ['format-1.fic', { width: 16 }],
    ])("gives the library's pixels for %s", async (name, options) => {
      const { data } = toImageData(await decode(world.files[name], options));
      expect(await decodeInPage(name, options)).toEqual([...data]);
    });

    it('takes a file in any form', async () => {
      const widths = await run(async () => {
        const blob = await (await fetch('photo.fic')).blob();
        const buffer = await blob.arrayBuffer();
        const sources = [
          new URL('photo.fic', location),
          new Response(blob),
          blob,
          buffer,
          new DataView(buffer),
        ];
        const crop = new DOMRect(1, 1, 5, 5);
        const images = await Promise.all(sources.map((source) => decodeToImageData(source, { crop })));
        return images.map((image) => image instanceof ImageData && image.width);
      });
      expect(widths).toEqual([5, 5, 5, 5, 5]);
    });

    it('converts from a profile, faint pixels too', async () => {
      const data = await decodeInPage('profiled.fic', {});
      const expected = [200, 60, 40, 255, 200, 60, 40, 3];
      const errors = data.slice(12, 20).map((sample, at) => Math.abs(sample - expected[at]));
      expect(Math.max(...errors)).toBeLessThan(3);
      expect(data[19]).toBe(3);
    });

    it('refuses by name an option that it does not have, or one of the wrong kind', async () => {
      const refusals = await run(() =>
        Promise.all(
          [{ zoom: 2 }, { width: '20' }].map((options) =>
            decodeToImageData('photo.fic', options).catch(({ code, message }) => `${code}: ${message}`),
          ),
        ),
      );
      expect(refusals).toEqual([
        expect.stringMatching(/^bad-option: decodeToImageData has no option "zoom"; it takes scale/),
        'bad-option: width must be a number, not the string "20"',
      ]);
    });

    it('rejects with the cause, stops when told to, and works on', async () => {
      const outcomes = await run(async () => {
        const bytes = await (await fetch('photo.fic')).arrayBuffer();
        const attempt = (options) =>
          decodeToImageData(bytes, options).then(
            ({ width }) => width,
            (error) => (error.name === 'FicError' ? error.code : error),
          );
        // More than the pool has workers, so that some are running and some are waiting.
        const control = new AbortController();
        const stopped = Array.from({ length: 5 }, () => attempt({ scale: 64, signal: control.signal }));
        const others = [{ scale: 99 }, { scale: 2, maxPixels: 5000 }, {}].map(attempt);
        await nextOrder();
        control.abort('stop');
        return [[...new Set(await Promise.all(stopped))], ...(await Promise.all(others))];
      });
      expect(outcomes).toEqual([['stop'], 'bad-option', 'too-large', 60]);
    });
  });
}
