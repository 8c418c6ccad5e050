import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { compare, decode, encode, readHeader, readMaps } from '../../packages/codec/src/index.js';
import { difference, samplePicture } from '../support/sample.js';
import { hasten, PHONES, type User } from './browser.js';
import { describeColours } from './colours.js';
import { imageOf, pixelsOf, pngOf } from './files.js';

const PICTURE = samplePicture(96, 64, 3);
const HOSTILE = '<img src=x onerror=alert(1)>';

const bytesIn = (size) => Number.parseFloat(size) * (size.includes('k') ? 1000 : 1);

export function describeCompress(visit) {
  let user: User;
  beforeAll(async () => {
    user = await visit('', { prepare: (page) => page.addInitScript(hasten) });
  });
  afterAll(() => user.page.close());

  async function openPicture() {
    await user.hold(undefined);
    await user.bring('drop', 'waves.png', pngOf(PICTURE));
  }
  const downloadFic = async (who = user) => new Uint8Array((await who.download('Download .fic')).bytes);
  const encoded = async (options) => (await encode(PICTURE, options)).bytes;

  it('has compressed a sample on arrival', async () => {
    expect(readHeader(await downloadFic())).toMatchObject({ width: 768, height: 512, channels: 3 });
    expect(Number.parseFloat(await user.figure('PSNR'))).toBeGreaterThan(28);
  });

  it('fits a phone either way up, with Download in sight', async () => {
    await openPicture();
    const desktop = user.page.viewportSize();
    for (const size of [...PHONES, desktop]) {
      await user.page.setViewportSize(size);
      await user.settle();
      expect(await user.layoutFaults(), JSON.stringify(size)).toEqual([]);
    }
  });

  it('writes the bytes that the library does, and reports them truly', async () => {
    const jpeg = await imageOf(PICTURE).jpeg({ quality: 5 }).toBuffer();
    await user.pick('poor.jpg', jpeg);
    await user.fill('Quality', 100);
    await user.fill('Effort', 4);
    const growth = Math.round(100 * ((await downloadFic()).length / jpeg.length - 1));
    expect([await user.figure('Before'), await user.figure('Change')]).toEqual([
      `${jpeg.length} B`,
      `+${growth}%`,
    ]);

    await user.fill('Quality', 55);
    await openPicture();
    const { name, bytes } = await user.download('Download .fic');
    expect([name, new Uint8Array(bytes)]).toEqual(['waves.fic', await encoded({ quality: 55, effort: 4 })]);
    expect(bytesIn(await user.figure('After'))).toBeCloseTo(bytes.length, -2.1);
    const { ssimulacra2, psnr, ssim } = compare(PICTURE, await decode(bytes));
    expect(await user.figure('SSIMULACRA 2')).toBe(ssimulacra2.toFixed(1));
    expect(await user.figure('PSNR')).toBe(`${psnr.toFixed(2)} dB`);
    expect(await user.figure('SSIM')).toBe(ssim.toFixed(4));
  });

  it('goes back to a recent quality without encoding, and Cancel does too', async () => {
    await openPicture();
    await user.fill('Quality', 30);
    const coarse = await downloadFic();
    await user.fill('Quality', 70);
    await user.settle();
    await user.hold('compress');
    await user.fill('Quality', 30);
    expect(await downloadFic()).toEqual(coarse);

    await user.fill('Quality', 31);
    await user.asked('compress');
    expect(await user.find('button', 'Download .fic').isDisabled()).toBe(true);
    // The worker must end, and not just be ignored.
    const ended = Promise.any(
      user.page.workers().map((worker) => worker.waitForEvent('close', { timeout: 0 })),
    );
    await user.click('Cancel');
    await ended;
    expect([await user.find('slider', 'Quality').inputValue(), await downloadFic()]).toEqual(['30', coarse]);
  });

  it('shows the view of a large picture first, and drops it for a newer request', async () => {
    await user.hold('compress');
    const grey = { width: 1536, height: 1024, channels: 1, data: new Uint8Array(1536 * 1024).fill(200) };
    await user.handOver('drop', 'large.png', pngOf(grey));
    await user.asked('compress');
    expect(await user.page.locator('.figures').first().textContent()).toContain('After≈');
    const levelAt = async (x, y) => (await user.glimpse([x, y, 1, 1]))[0];
    // Right of the wipe: the middle of the view has been encoded, and its edge is still veiled.
    expect(await levelAt(240, 170)).toBeCloseTo(200, -1);
    expect(await levelAt(400, 170)).toBeLessThan(150);
    await user.drag([380, 120], [-165, 0]);
    await user.page.waitForFunction(
      () =>
        document.querySelector('.surface canvas').getContext('2d').getImageData(250, 170, 1, 1).data[0] > 190,
    );

    // The second click lands on the button that starts it again.
    await user.find('button', 'Cancel').dblclick();
    expect(await user.page.getByRole('alert').textContent()).toContain('cancelled');
    await user.click('Encode');
    await user.find('progressbar', 'Encoding').waitFor();
    await openPicture();
    expect(readHeader(await downloadFic())).toMatchObject({ width: 96, height: 64 });
  });

  it('aims for a size, and keeps its settings through a reload', async () => {
    await openPicture();
    await user.fill('Effort', 2);
    await user.click('PSNR', 'radio');
    await user.click('A size', 'radio');
    await user.fill('Target size', 0.002);
    await user.settle();
    expect(await user.page.getByRole('alert').textContent()).toContain('out of reach');
    for (const [text, shown] of [
      ['1 MB', '1000'],
      ['0,9', '0.9'],
      ['1,500', '0.9'],
    ]) {
      await user.type('Target size', text);
      expect(await user.find('textbox', 'Target size').inputValue()).toBe(shown);
    }
    expect(await user.error()).toContain('could mark thousands or decimals');

    await user.page.reload();
    await openPicture();
    expect(await downloadFic()).toEqual(await encoded({ targetSize: 900, tune: 'psnr', effort: 2 }));
    await user.click('A quality', 'radio');
    await user.click('The eye', 'radio');
  });

  it("works from a static host's folder, and gives the same bytes on four cores", async () => {
    const asked = [];
    const serve = (route) => {
      const name = new URL(route.request().url()).pathname.replace('/some/folder/', '') || 'index.html';
      // The browser asks for the icon whenever the address changes.
      if (name !== 'icon.svg') asked.push(name);
      const path = fileURLToPath(new URL(`../../dist/studio/${name}`, import.meta.url));
      const cores = "Object.defineProperty(navigator, 'hardwareConcurrency', { value: 4 });";
      return route.fulfill(name === 'worker.js' ? { body: cores + readFileSync(path, 'utf8') } : { path });
    };
    const guest = await visit('some/folder/#design', {
      deviceScaleFactor: 0.25,
      prepare: (page) => page.route(/^http/, serve),
    });
    const fetched = asked.length;
    await guest.hold('drawLandscape');
    await guest.click('Compress', 'tab');
    expect(await guest.find('status', 'Zoom').textContent(), 'with no picture yet').toBe('–');

    const twoTiles = samplePicture(600, 16, 1);
    await guest.bring('drop', 'wide.png', pngOf(twoTiles));
    expect(await downloadFic(guest)).toEqual((await encode(twoTiles)).bytes);
    const names = await Promise.all(
      guest.page.workers().map((worker) => worker.evaluate('name').catch(String)),
    );
    expect(names).toContain('helper');
    expect(asked.slice(fetched), 'what it needed of the host after it had loaded').toEqual([]);
    await guest.page.close();
  });

  it("takes a pasted animation, says what it leaves out, and keeps the file's name as text", async () => {
    const raw = { width: 17, height: 18, channels: 1, pageHeight: 9 };
    await user.bring(
      'paste',
      `${HOSTILE}.gif`,
      await sharp(samplePicture(17, 18, 1).data, { raw })
        .gif()
        .toBuffer(),
    );
    expect(await user.title()).toBe(`${HOSTILE}.gif`);
    expect(await user.page.getByRole('note').textContent()).toContain('only its first frame');
    expect(readHeader(await downloadFic())).toMatchObject({ width: 17, height: 9, channels: 1 });
  });

  it.each([
    [1, 0.5],
    [2, 1],
    [3, 2],
    [4, 1],
  ])('saves %i channels at %f× with the pixels of the library', async (channels, scale) => {
    const { bytes } = await encode(samplePicture(45, 31, channels));
    await user.bring('drop', 'a.fic', bytes);
    const png = await user.download('PNG', `${scale}×`);
    expect(await pixelsOf(png.bytes)).toEqual(await pixelsOf(await decode(bytes, { scale })));
  });

  it('still has the picture after Back from Design, and the design after Forward', async () => {
    await openPicture();
    await user.click('Design', 'tab');
    await user.type('Name', 'Mine');
    await user.page.goBack();
    await user.find('application', 'Picture').waitFor();
    expect(await user.title()).toBe('waves.png');
    await user.page.goForward();
    await user.find('application', 'Attractor').waitFor();
    expect(await user.title()).toBe('Mine');
    await user.click('Compress', 'tab');
  });

  describe('colours', () => describeColours(() => user));

  it('explains a bad file, and keeps the work', async () => {
    await openPicture();
    const bytes = await downloadFic();
    for (const [name, contents, cause] of [
      ['cut.fic', bytes.subarray(0, -5), 'cut short'],
      ['empty.png', '', 'empty'],
      ['scan.tif', await imageOf(PICTURE).tiff().toBuffer(), 'fic encode'],
      [`${HOSTILE}.txt`, 'only words', 'text with no maps'],
    ]) {
      await user.handOver('drop', name, contents);
      const error = await user.error();
      expect(error).toContain(`${name}: `);
      expect(error).toContain(cause);
    }
    expect(await downloadFic()).toEqual(bytes);
  });

  it.each(['JPEG', 'WebP'])('wipes against a %s of the same size', async (format) => {
    await user.fill('Quality', 85);
    await user.click(format, 'radio');
    await openPicture();
    expect(bytesIn(await user.figure(format)) / bytesIn(await user.figure('After'))).toBeCloseTo(1, 0.6);
    expect(Number(await user.figure('SSIMULACRA 2', user.find('group', format)))).toBeGreaterThan(0);

    const [wipe, left] = [user.find('slider', 'Wipe'), [60, 130, 100, 100]];
    const before = await user.stage(left);
    await user.drag(await user.centreOf(wipe), [-200, 0]);
    expect(difference(before, await user.stage(left))).toBeGreaterThan(0.5);
    await user.drag(await user.centreOf(wipe), [200, 0]);
    expect(await user.stage(left)).toEqual(before);
    await wipe.press('Home');
    expect(difference(before, await user.stage(left))).toBeGreaterThan(0.5);
    await user.drag([5, 300], [220, 0]);
  });

  it('shows the very pixels at 1:1, and decodes a closer view from the maps', async () => {
    await user.click('Nothing', 'radio');
    await openPicture();
    await user.click('1:1');
    expect(await user.figure('Zoom')).toBe('1×');
    const { width, height } = await user.find('application', 'Picture').boundingBox();
    const place = [Math.floor((width - 96) / 2), Math.floor((height - 64) / 2), 96, 64];
    expect(await user.stage(place)).toEqual(await pixelsOf(await decode(await downloadFic())));

    await user.click('Show everything');
    const middle = [140, 100, 150, 150];
    const enlarged = await user.stage(middle);
    await user.click('Plain pixels', 'radio');
    const plain = await user.stage(middle);
    await user.click('Detail from the maps', 'radio');
    expect(difference(enlarged, plain)).toBeGreaterThan(0.2);
    expect(difference(enlarged, plain)).toBeLessThan(6);

    await user.drag([200, 200], [-40, 0]);
    expect(difference(await user.stage([100, 100, 150, 150]), enlarged)).toBeLessThan(1);
  });

  it('scrubs from any start to the same picture', async () => {
    await user.click('Nothing', 'radio');
    await openPicture();
    await user.click('1:1');
    const middle = [200, 165, 40, 40];
    const end = await user.stage(middle);
    const slider = user.find('slider', 'Iteration');

    await user.choose('Start from', 'White');
    await user.fill('Iteration', 0);
    expect(new Set(await user.stage(middle))).toEqual(new Set([255]));

    const red = pngOf({ width: 1, height: 1, channels: 3, data: Uint8Array.of(200, 0, 0) });
    await user.pick('red.png', red, () => user.choose('Start from', 'A picture…'));
    await user.fill('Iteration', 0);
    expect(difference((await user.stage(middle)).subarray(0, 3), [200, 0, 0])).toBeLessThan(2);

    await user.fill('Iteration', Number(await slider.getAttribute('max')) - 1);
    await user.click('Play the iterations');
    await user.find('button', 'Play the iterations').waitFor();
    expect(difference(await user.stage(middle), end)).toBeLessThan(1);
    expect(await slider.inputValue()).toBe(await slider.getAttribute('max'));
  });

  /** What the inspector says of a pixel, at 1:1. */
  async function factsAt({ x, y }, picture) {
    const stage = await user.find('application', 'Picture').boundingBox();
    await user.page.mouse.move(
      stage.x + Math.floor((stage.width - picture.width) / 2) + x,
      stage.y + Math.floor((stage.height - picture.height) / 2) + y,
    );
    await user.settle();
    return user.page.getByRole('definition').allTextContents();
  }
  const placeOf = ({ x, y, width, height }) => `${width} × ${height} at ${x}, ${y}`;

  it('gives the classic coder each of its flags, and keeps them through a reload', async () => {
    const choose = (group, name) =>
      user.find('group', group).getByRole('radio', { name, exact: true }).check();
    await openPicture();
    await user.fill('Effort', 2);
    await user.fill('Quality', 40);
    await user.click('Lossless', 'radio');
    await user.click('Classic', 'radio');
    expect(await downloadFic()).toEqual(await encoded({ coder: 'classic', quality: 40, effort: 2 }));

    await choose('Smallest range block', '4');
    await choose('Largest range block', '16');
    for (const choice of ['Fisher', 'An offset', 'A tolerance']) await user.click(choice, 'radio');
    await user.choose('Domain step', '8');
    await user.choose('Isometries', '1');
    await user.type('Largest contrast', '3/4');
    await user.type('RMS collage error', '5');
    await user.page.reload();
    await openPicture();
    const flags = {
      block: [4, 16],
      domainStep: 8,
      isometries: 1,
      maxContrast: 0.75,
      search: 'fisher',
      form: 'offset',
    };
    expect(await downloadFic()).toEqual(await encoded({ ...flags, tolerance: 5, effort: 2 }));

    await user.click('Back to the defaults');
    await choose('Largest range block', '8');
    await choose('Smallest range block', '16');
    expect(await downloadFic()).toEqual(await encoded({ block: 16, tolerance: 5, effort: 2 }));
    await user.click('Adaptive', 'radio');
  });

  it.each(['mean', 'offset'])(
    "shows a classic block's domain where it lies, and its map in the %s form",
    async (form) => {
      const grey = samplePicture(96, 64, 1);
      const { bytes } = await encode(grey, { block: 8, form });
      await user.bring('drop', 'a.fic', bytes);
      await user.click('Grey', 'radio');
      await user.click('1:1');
      // Only a quarter turn differs from its inverse.
      const block = readMaps(bytes)[0].blocks.find(
        ({ map }) => map?.isometry === 5 && Math.abs(map.contrast) > 0.4,
      );
      const [range, domain, turn, formula] = await factsAt(block, grey);
      expect([range, domain, turn]).toEqual([
        placeOf(block),
        placeOf(block.map.domain),
        'turned 90° clockwise',
      ]);

      // What the page draws and says is enough to make the block's pixels again.
      const cornersOf = async (part) =>
        (await user.page.locator(`polygon.${part}`).getAttribute('points'))
          .split(' ')
          .map((point) => point.split(',').map(Number));
      const [[origin], [from, right, , below]] = [await cornersOf('range'), await cornersOf('domain')];
      const { data } = await decode(bytes, { filter: false });
      const shrunk = Array.from({ length: 64 }, (_, i) => {
        const [u, v] = [((i % 8) + 0.5) / 8, ((i >> 3) + 0.5) / 8];
        const [x, y] = [block.x, block.y].map((start, k) =>
          Math.round(start - origin[k] + from[k] + u * (right[k] - from[k]) + v * (below[k] - from[k])),
        );
        return (
          (data[96 * y + x] + data[96 * y + x - 1] + data[96 * (y - 1) + x] + data[96 * (y - 1) + x - 1]) / 4
        );
      });
      const [level, contrast] = formula
        .replaceAll('−', '-')
        .replace(/([+-]) /, '$1')
        .split(' ')
        .map(Number);
      const mean = formula.includes('mean D') ? shrunk.reduce((sum, value) => sum + value) / 64 : 0;
      const drawn = shrunk.map((value) => level + contrast * (value - mean));
      expect(
        difference(
          drawn,
          drawn.map((_, i) => data[96 * (block.y + (i >> 3)) + block.x + (i % 8)]),
        ),
      ).toBeLessThan(1);
    },
  );

  it("keeps a block's facts clear of the block, on a phone", async () => {
    const desktop = user.page.viewportSize();
    await user.page.setViewportSize(PHONES[1]);
    await user.bring('drop', 'a.fic', await encoded({ block: 8 }));
    await user.click('Luma', 'radio');
    await user.settle();
    const stage = await user.find('application', 'Picture').boundingBox();
    for (const share of [0.25, 0.45, 0.55, 0.7]) {
      await user.page.mouse.move(60, stage.y + share * stage.height);
      await user.settle();
      const [block, facts] = await Promise.all(
        ['polygon.range', '.facts'].map((part) => user.page.locator(part).boundingBox()),
      );
      expect(
        Math.max(block.y - facts.y - facts.height, facts.y - block.y - block.height),
        `${share}`,
      ).toBeGreaterThan(-4);
    }
    await user.page.setViewportSize(desktop);
  });

  it("tints a lossless file's copies, and says that its other samples are in no block", async () => {
    const half = samplePicture(64, 32, 1).data;
    const twice = { width: 64, height: 64, channels: 1, data: Uint8Array.from([...half, ...half]) };
    const { bytes } = await encode(twice, { lossless: true });
    await user.bring('drop', 'a.fic', bytes);
    await user.click('Grey', 'radio');
    await user.click('1:1');
    const [{ blocks }] = readMaps(bytes);
    const copy = blocks.at(-1);
    expect(await factsAt({ x: 0, y: 0 }, twice)).toEqual(['0, 0', expect.stringContaining('no block')]);
    expect(await factsAt(copy, twice)).toEqual([
      placeOf(copy),
      placeOf(copy.map.domain),
      expect.stringContaining('copy'),
    ]);
    expect(await user.page.getByRole('listitem').allTextContents()).toEqual([
      `${blocks.length} copied from earlier in the picture`,
    ]);
    const stage = await user.stage();
    expect(stage.some((red, i) => i % 4 === 0 && stage[i + 1] > red + 50)).toBe(true);
  });
}
