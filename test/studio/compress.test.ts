import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { beforeAll, expect, it } from 'vitest';
import { compare, decode, encode, readHeader, readMaps } from '../../packages/codec/src/index.js';
import { fic, scratch } from '../support/fic.js';
import { samplePicture } from '../support/sample.js';
import { describeStudio, difference, type User } from './browser.js';

const PICTURE = samplePicture(96, 64, 3);
const HOSTILE = '<img src=x onerror=alert(1)>';

const pngOf = ({ data, ...raw }) => sharp(data, { raw }).png().toBuffer();
const pixelsOf = (png) => sharp(png).ensureAlpha().raw().toBuffer();

describeStudio('the Compress half in Chromium', (visit) => {
  let user: User;
  beforeAll(async () => {
    user = await visit('');
  });

  async function openPicture() {
    if ((await user.title()) === 'waves.png') await user.click('Show everything');
    else await user.pick('waves.png', await pngOf(PICTURE));
  }
  const downloadFic = async () => (await user.download('Download .fic')).bytes;

  it('has compressed a sample on arrival', async () => {
    expect(readHeader(await downloadFic())).toMatchObject({ width: 768, height: 512, channels: 3 });
    expect(Number.parseFloat(await user.figure('PSNR'))).toBeGreaterThan(30);
  });

  it('drops a slow encode for a newer request', async () => {
    await user.find('slider', 'Effort').fill('9');
    await user.page.waitForTimeout(300);
    expect(await user.find('button', 'Download .fic').isDisabled()).toBe(true);
    // The sample's worker would be busy for seconds yet. It must end, and not just be ignored.
    const ended = Promise.any(user.page.workers().map((worker) => worker.waitForEvent('close')));
    await openPicture();
    await ended;
    expect(readHeader(await downloadFic())).toMatchObject({ width: 96, height: 64 });
  });

  it('writes the bytes that the library does, and reports them truly', async () => {
    await openPicture();
    await user.fill('Quality', 55);
    await user.fill('Effort', 4);
    const { name, bytes } = await user.download('Download .fic');
    expect(name).toBe('waves.fic');
    expect(new Uint8Array(bytes)).toEqual((await encode(PICTURE, { quality: 55, effort: 4 })).bytes);
    const { psnr, ssim } = compare(PICTURE, await decode(bytes));
    expect(await user.figure('PSNR')).toBe(`${psnr.toFixed(2)} dB`);
    expect(await user.figure('SSIM')).toBe(ssim.toFixed(4));
    expect(await user.figure('Ratio')).toBe(`${(PICTURE.data.length / bytes.length).toFixed(1)}:1`);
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
      viewport: { width: 400, height: 600 },
      prepare: (page) => page.route(/^http/, serve),
    });
    const fetched = asked.length;
    const twoTiles = samplePicture(600, 16, 1);
    await guest.bring('drop', 'a.fic', (await encode(samplePicture(8, 8, 1))).bytes);
    await guest.bring('drop', 'wide.png', await pngOf(twoTiles));
    const { bytes } = await guest.download('Download .fic');
    expect(new Uint8Array(bytes)).toEqual((await encode(twoTiles)).bytes);
    const names = await Promise.all(guest.page.workers().map((worker) => worker.evaluate('name')));
    expect(names).toContain('helper');
    expect(asked.slice(fetched), 'what it needed of the host after it had loaded').toEqual([]);
    await guest.page.close();
  });

  it.each(['drop', 'paste'])('takes a picture by %s, and keeps its name as text', async (how) => {
    await user.bring(how, `${HOSTILE}${how}.png`, await pngOf(samplePicture(17, 9, 1)));
    expect(await user.title()).toBe(`${HOSTILE}${how}.png`);
    expect(readHeader(await downloadFic())).toMatchObject({ width: 17, height: 9, channels: 1 });
  });

  it.each([1, 2, 3, 4])('decodes %i channels to the pixels of the command line', async (channels) => {
    const cwd = scratch();
    const { bytes } = await encode(samplePicture(45, 31, channels));
    writeFileSync(join(cwd, 'a.fic'), bytes);
    expect(fic(['decode', 'a.fic'], { cwd }).status).toBe(0);
    await user.pick('a.fic', bytes);
    const png = await user.download('PNG');
    expect(await pixelsOf(png.bytes)).toEqual(await pixelsOf(readFileSync(join(cwd, png.name))));
  });

  it('explains a bad file, and keeps the work', async () => {
    await openPicture();
    const bytes = await downloadFic();
    for (const [name, contents, cause] of [
      ['cut.fic', bytes.subarray(0, -5), 'cut short'],
      ['empty.png', '', 'empty'],
      [`${HOSTILE}.png`, 'only words', 'not a .fic, a system, or a picture'],
    ]) {
      await user.bring('drop', name, contents);
      const error = await user.error();
      expect(error).toContain(`${name}: `);
      expect(error).toContain(cause);
    }
    expect(await downloadFic()).toEqual(bytes);
  });

  it.each(['JPEG', 'WebP'])('wipes against a %s of the same size', async (format) => {
    await openPicture();
    await user.fill('Quality', 85);
    await user.click(format, 'radio');
    const sizes = await Promise.all([`${format} size`, 'Size'].map((label) => user.figure(label)));
    const [theirs, ours] = sizes.map((size) => Number.parseFloat(size) * (size.includes('k') ? 1000 : 1));
    expect(theirs / ours).toBeCloseTo(1, 0.6);

    const left = [60, 150, 100, 100];
    const before = await user.stage(left);
    await user.drag(await user.centreOf(user.find('slider', 'Wipe')), [-235, 0]);
    expect(difference(before, await user.stage(left))).toBeGreaterThan(0.5);
    await user.find('slider', 'Wipe').press('End');
    expect(await user.stage(left)).toEqual(before);
    await user.drag(await user.centreOf(user.find('slider', 'Wipe')).then(([x, y]) => [x - 5, y]), [-240, 0]);
  });

  it('decodes a close view from the maps', async () => {
    await openPicture();
    await user.click('Nothing', 'radio');
    await user.click('Zoom in');
    const middle = [140, 100, 200, 200];
    const enlarged = await user.stage(middle);
    await user.click('Plain pixels', 'radio');
    const plain = await user.stage(middle);
    await user.click('Detail from the maps', 'radio');
    expect(difference(enlarged, plain)).toBeGreaterThan(0.2);
    expect(difference(enlarged, plain)).toBeLessThan(6);

    await user.drag([200, 200], [-40, 0]);
    await user.settle();
    expect(difference(await user.stage([100, 100, 200, 200]), enlarged)).toBeLessThan(1);
  });

  it('scrubs from any start to the same picture', async () => {
    await openPicture();
    await user.click('Nothing', 'radio');
    const middle = [200, 170, 60, 60];
    const end = await user.stage(middle);
    const slider = user.find('slider', 'Iteration');

    await user.choose('Start from', 'White');
    await user.fill('Iteration', 0);
    expect(new Set(await user.stage(middle))).toEqual(new Set([255]));

    const red = await pngOf({ width: 1, height: 1, channels: 3, data: Uint8Array.of(200, 0, 0) });
    await user.pick('red.png', red, () => user.find('combobox', 'Start from').selectOption('A picture…'));
    await user.fill('Iteration', 0);
    expect(difference((await user.stage(middle)).subarray(0, 3), [200, 0, 0])).toBeLessThan(2);

    await user.fill('Iteration', Number(await slider.getAttribute('max')) - 2);
    await user.find('button', 'Play the iterations').click();
    await user.find('button', 'Play the iterations').waitFor();
    await user.settle();
    expect(await slider.inputValue()).toBe(await slider.getAttribute('max'));
    expect(difference(await user.stage(middle), end)).toBeLessThan(1);
  });

  it("shows a block's domain and map where the pointer is", async () => {
    await openPicture();
    await user.click('Nothing', 'radio');
    await user.click('Luma', 'radio');
    const [luma] = readMaps(await downloadFic());
    const { x, y, width, height, map } = luma.blocks.find((block) => block.map && block.y > 16);
    const stage = await user.find('application', 'Picture').boundingBox();
    const scale = Math.min(stage.width / PICTURE.width, stage.height / PICTURE.height) / 1.06;
    await user.page.mouse.move(
      stage.x + stage.width / 2 + scale * (x + width / 2 - PICTURE.width / 2),
      stage.y + stage.height / 2 + scale * (y + height / 2 - PICTURE.height / 2),
    );
    const { domain, contrast } = map;
    await expect
      .poll(() => user.page.getByRole('definition').allTextContents(), { timeout: 20_000 })
      .toEqual([
        `${width} × ${height} at ${x}, ${y}`,
        `${domain.width} × ${domain.height} at ${domain.x}, ${domain.y}`,
        expect.any(String),
        expect.stringContaining(`${Math.abs(contrast)} × (D − mean D)`),
      ]);
    expect(await user.page.locator('polygon.domain').isVisible()).toBe(true);
  });
});
