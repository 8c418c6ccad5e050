// What is fetched, when, and what happens if it is no good.
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeEach, describe, expect, it } from 'vitest';
import { POLICY } from './site.js';

export function describeLoading(world, browserName) {
  const run = (...call) => world.page.evaluate(...call);

  describe('loading', () => {
    beforeEach(() => world.clear());

    it('follows src, and tells only of the last', async () => {
      world.site.hold();
      const story = await run(async () => {
        const element = add({ src: 'photo.fic' });
        const story = [];
        const note = (what) =>
          story.push(`${what} ${element.complete} ${element.naturalWidth} ${sizeOf(element)}`);
        for (const type of ['load', 'error']) element.addEventListener(type, () => note(type));
        await element.decode();
        element.src = 'cut.fic?held';
        const overtaken = element.decode().catch(({ name }) => name);
        await frame();
        note('waiting');
        element.src = 'alpha.fic';
        await element.decode();
        element.src = 'cut.fic';
        await outcome(element);
        element.src = 'grey.fic';
        await element.decode();
        element.removeAttribute('src');
        note(await overtaken);
        return story;
      });
      world.site.release();
      expect(story).toEqual([
        'load true 60 60,40',
        'waiting false 60 60,40',
        'load true 24 24,32',
        'error true 0 16,16',
        'load true 16 16,16',
        'AbortError true 0 0,0',
      ]);
    });

    it('goes on outside the page, and heeds properties that were set before the element was defined', async () => {
      const size = await run(async () => {
        const element = document.implementation.createHTMLDocument().createElement('fic-img');
        Object.assign(element, { src: 'photo.fic', width: 30 });
        document.body.append(element);
        element.remove();
        await element.decode();
        return sizeOf(document.body.appendChild(element));
      });
      expect(size).toEqual([30, 20]);
    });

    it('waits, if lazy, until the picture is near', async () => {
      await run(async () => {
        const lazy = (name, top) =>
          add({
            src: `photo.fic?${name}`,
            loading: 'lazy',
            width: 6,
            height: 4,
            style: `position: absolute; top: ${top}px`,
          });
        Object.assign(globalThis, { far: lazy('far', 5000), farther: lazy('farther', 9000) });
        await outcome(lazy('near', 500));
      });
      expect(world.site.asked.filter((path) => /near|far/.test(path))).toEqual(['/photo.fic?near']);
      const outcomes = await run(async () => {
        far.scrollIntoView();
        const outcomes = [await outcome(far), farther.complete];
        farther.loading = 'eager';
        return [...outcomes, await outcome(farther)];
      });
      expect(outcomes).toEqual(['load', false, 'load']);
    });

    it('gives an error event for a bad file, shows the alt text, and lives on', async () => {
      const [outcomes, text] = await run(async () => {
        const sources = ['cut.fic', 'empty.fic', 'photo.png', 'huge.fic', 'missing.fic', '', 'photo.fic'];
        const elements = sources.map((src) => add({ src, alt: '<b>A</b> fern' }));
        elements.push(add({ src: 'photo.fic', 'max-pixels': 2399 }));
        const outcomes = await Promise.all(elements.map(outcome));
        const label = elements[0].shadowRoot.firstChild;
        return [outcomes, label.offsetWidth > 40 && label.textContent];
      });
      expect(outcomes).toEqual([
        'damaged',
        'not-fic',
        'not-fic',
        'too-large',
        'the server answered 404',
        'src is empty',
        'load',
        'too-large',
      ]);
      expect(text).toBe('<b>A</b> fern');
    });

    it('marks a failed picture unless it is a decoration, and shows an alt that has no src', async () => {
      const sizes = await run(async () => {
        const [unnamed, decoration] = [add({ src: 'cut.fic' }), add({ src: 'cut.fic', alt: '' })];
        await Promise.all([unnamed, decoration].map(outcome));
        const waiting = add({ alt: 'A fern' });
        const sizes = [unnamed, decoration, waiting].map(sizeOf);
        waiting.src = 'photo.fic';
        await outcome(waiting);
        return [...sizes, sizeOf(waiting)];
      });
      expect(sizes).toEqual([
        [16, 16],
        [0, 0],
        expect.toSatisfy(([width, height]) => width > 25 && height > 10),
        [60, 40],
      ]);
    });

    it("has an <img>'s crossOrigin and referrerPolicy, and fetches by them", async () => {
      const [ours, theirs] = await run(() =>
        ['fic-img', 'img'].map((tag) => {
          const element = add({ tag });
          const settings = [
            {},
            { crossOrigin: 'nonsense', referrerPolicy: 'ORIGIN' },
            { crossOrigin: null, referrerPolicy: 'x' },
          ];
          return settings.map((each) => {
            const { crossOrigin, referrerPolicy } = Object.assign(element, each);
            return [crossOrigin, referrerPolicy, element.getAttributeNames().sort()];
          });
        }),
      );
      expect(ours).toEqual(theirs);
      await run(async () => {
        const element = add({ src: 'photo.fic?referred' });
        await outcome(element);
        await outcome(Object.assign(element, { referrerPolicy: 'no-referrer' }));
      });
      expect(
        world.site.referrers
          .splice(0)
          .filter(([path]) => path.endsWith('referred'))
          .map(([, from]) => from),
      ).toEqual([`${world.site.url}/blank.html`, undefined]);
    });

    it.runIf(browserName === 'Chromium')(
      'prints the alt of a lazy picture that is far off, and then loads it',
      async () => {
        await run(() => {
          globalThis.far = add({
            src: 'photo.fic',
            alt: 'A fern',
            loading: 'lazy',
            style: 'position: absolute; top: 5000px',
          });
        });
        await world.page.emulateMediaType('print');
        expect((await run(() => sizeOf(far)))[0]).toBeGreaterThan(25);
        await world.page.emulateMediaType();
        await world.page.pdf({ pageRanges: '1' });
        expect(await run(() => far.decode().then(() => sizeOf(far)))).toEqual([60, 40]);
      },
    );

    it('is an image with a name to a screen reader, unless its alt is empty', async () => {
      await run(() => {
        const cases = [
          ['photo.fic', 'Good'],
          ['cut.fic', 'Bad'],
          ['photo.fic', ''],
        ];
        return Promise.all(cases.map(([src, alt]) => outcome(add({ src, alt }))));
      });
      const altsOf = async (query) =>
        Promise.all((await world.page.$$(`aria/${query}`)).map((found) => found.evaluate(({ alt }) => alt)));
      expect(await altsOf('[role="image"]')).toEqual(['Good', 'Bad']);
      expect([await altsOf('Good'), await altsOf('Bad')]).toEqual([['Good'], ['Bad']]);
    });
  });

  describe('a new page', () => {
    it('shows 100 pictures with a few workers, and none of the decoder on the page', async () => {
      await world.visit('blank.html');
      const [outcomes, { workers, modules }] = await run(async () => {
        const elements = Array.from({ length: 100 }, (_, at) => add({ src: `grey.fic?${at}`, width: 8 }));
        return [await Promise.all(elements.map(outcome)), counts];
      });
      expect(outcomes).toEqual(Array(100).fill('load'));
      expect([1, 2, 3, 4]).toContain(workers);
      expect(modules).toBe(0);
    });

    const COLOUR = '2-chroma-filter 2-chroma-model';
    it.runIf(browserName === 'Chromium').each([
      ['photo.fic', 35, 'classic'],
      ['lossless.fic', 55, 'adaptive lossless-decoder'],
      ['adaptive.fic', 95, `${COLOUR} 2-luma-filter 2-luma-model adaptive`],
      ['psnr.fic', 95, `${COLOUR} 2-luma-model 2-psnr-filter adaptive`],
      ['alpha.fic', 100, `${COLOUR} 2-luma-filter 2-luma-model adaptive lossless-decoder`],
      ['grey.fic', 85, '2-luma-filter 2-luma-model adaptive lossless-decoder'],
      ['format-1.fic', 90, '1-filter 1-model adaptive'],
    ])('fetches only what %s needs, in at most %i kB', async (src, kilobytes, parts) => {
      await world.visit('blank.html');
      expect(await run((src) => outcome(add({ src })), src)).toBe('load');
      const scripts = world.site.asked.filter((path) => path.startsWith('/node_modules/'));
      expect(scripts.map((path) => basename(path, '.js')).sort()).toEqual(
        ['fic-img', ...parts.split(' ')].sort(),
      );
      const sizes = scripts.map((path) => gzipSync(world.site.read(path)).length);
      expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(1000 * kilobytes);
      expect(scripts.map(world.site.read).join()).not.toMatch(/sierpinski|targetSize/i);
    });

    it.each([
      ['worker-src blob:', "worker-src 'none'", /worker-src blob:/],
      ["img-src 'self' blob:", "img-src 'self'", /img-src blob:/],
      [" 'wasm-unsafe-eval'", '', /WebAssembly|wasm/i],
    ])('names what is missing from a policy without %s', async (allowed, instead, message) => {
      await world.visit(`blank.html?policy=${encodeURIComponent(POLICY.replace(allowed, instead))}`);
      expect(await run(() => outcome(add({ src: 'photo.fic' })))).toMatch(message);
    });

    it("keeps a picture's place before the script has run, by the rule that the docs give", async () => {
      await world.visit('early.html');
      if (browserName === 'Firefox')
        await run(() => {
          for (const image of document.body.children) image.classList.add('sized');
        });
      const measure = () =>
        run(() =>
          [...document.querySelectorAll('fic-img')].map((image) => image.getBoundingClientRect().toJSON()),
        );
      const before = await measure();
      expect(before).toMatchObject([
        { width: 120, height: 80 },
        { width: 30, height: 20 },
      ]);
      await run("import('/node_modules/fic/dist/web/fic-img.js').then(() => {})");
      await run(() => Promise.all([...document.querySelectorAll('fic-img')].map((image) => image.decode())));
      expect(await measure()).toEqual(before);
    });

    it.each(['plain.html', 'esbuild.html', 'vite/index.html'])('works from %s', async (path) => {
      await world.visit(path);
      const shown = await run(() =>
        Promise.all(
          [...document.querySelectorAll('fic-img')].map((image) => image.decode().then(() => image.alt)),
        ),
      );
      expect(shown).toEqual(['new', 'old']);
    });
  });
}
