// The settings, and the file that they give.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { compare, decode, encode, readHeader } from '../../../packages/codec/src/index.js';
import { samplePicture } from '../../support/sample.js';
import { bytesIn, ficOf, imageOf, PICTURE, pngOf } from '../files.js';

export function describeEncoding(user, visit) {
  it('writes the bytes that the library does, and reports them truly', async () => {
    const jpeg = await imageOf(PICTURE).jpeg({ quality: 5 }).toBuffer();
    await user.pick('poor.jpg', jpeg);
    await user.fill('Quality', 100);
    await user.fill('Effort', 4);
    const growth = Math.round(100 * ((await user.downloadFic()).length / jpeg.length - 1));
    expect([await user.figure('Before'), await user.figure('Change')]).toEqual([
      `${jpeg.length} B`,
      `+${growth}%`,
    ]);

    await user.fill('Quality', 55);
    await user.openPicture();
    const { name, bytes } = await user.download('Download .fic');
    expect([name, new Uint8Array(bytes)]).toEqual(['waves.fic', await ficOf({ quality: 55, effort: 4 })]);
    expect(bytesIn(await user.figure('After'))).toBeCloseTo(bytes.length, -2.1);
    const { ssimulacra2, psnr, ssim } = compare(PICTURE, await decode(bytes));
    expect(await user.figure('SSIMULACRA 2')).toBe(ssimulacra2.toFixed(1));
    expect(await user.figure('PSNR')).toBe(`${psnr.toFixed(2)} dB`);
    expect(await user.figure('SSIM')).toBe(ssim.toFixed(4));
  });

  it('goes back to a recent quality without encoding, and Cancel does too', async () => {
    await user.fill('Quality', 30);
    const coarse = await user.downloadFic();
    await user.fill('Quality', 70);
    await user.settle();
    await user.hold('compress');
    await user.fill('Quality', 30);
    expect(await user.downloadFic()).toEqual(coarse);

    await user.fill('Quality', 31);
    await user.asked('compress');
    expect(await user.find('button', 'Download .fic').isDisabled()).toBe(true);
    // The worker must end, and not just be ignored.
    const ended = Promise.any(
      user.page.workers().map((worker) => worker.waitForEvent('close', { timeout: 0 })),
    );
    await user.click('Cancel');
    await ended;
    expect([await user.find('slider', 'Quality').inputValue(), await user.downloadFic()]).toEqual([
      '30',
      coarse,
    ]);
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
    await user.openPicture();
    expect(readHeader(await user.downloadFic())).toMatchObject({ width: 96, height: 64 });
  });

  it('aims for a size, and keeps its settings through a reload', async () => {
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
    await user.openPicture();
    expect(await user.downloadFic()).toEqual(await ficOf({ targetSize: 900, tune: 'psnr', effort: 2 }));
  });

  it('gives the classic coder each of its flags, and keeps them through a reload', async () => {
    const choose = (group, name) =>
      user.find('group', group).getByRole('radio', { name, exact: true }).check();
    await user.openPicture();
    await user.fill('Effort', 2);
    await user.fill('Quality', 40);
    await user.click('Lossless', 'radio');
    await user.click('Classic', 'radio');
    expect(await user.downloadFic()).toEqual(await ficOf({ coder: 'classic', quality: 40, effort: 2 }));

    await choose('Smallest range block', '4');
    await choose('Largest range block', '16');
    for (const choice of ['Fisher', 'An offset', 'A tolerance']) await user.click(choice, 'radio');
    await user.choose('Domain step', '8');
    await user.choose('Isometries', '1');
    await user.type('Largest contrast', '3/4');
    await user.type('RMS collage error', '5');
    await user.page.reload();
    await user.openPicture();
    const flags = {
      block: [4, 16],
      domainStep: 8,
      isometries: 1,
      maxContrast: 0.75,
      search: 'fisher',
      form: 'offset',
    };
    expect(await user.downloadFic()).toEqual(await ficOf({ ...flags, tolerance: 5, effort: 2 }));

    await user.click('Back to the defaults');
    await choose('Largest range block', '8');
    await choose('Smallest range block', '16');
    expect(await user.downloadFic()).toEqual(await ficOf({ block: 16, tolerance: 5, effort: 2 }));
  });

  it("works from a static host's folder, and gives the same bytes on four cores", async () => {
    const asked = [];
    const serve = (route) => {
      const name = new URL(route.request().url()).pathname.replace('/some/folder/', '') || 'index.html';
      // The browser asks for the icon whenever the address changes.
      if (name !== 'icon.svg') asked.push(name);
      const path = fileURLToPath(new URL(`../../../dist/studio/${name}`, import.meta.url));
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
    expect(await guest.downloadFic()).toEqual((await encode(twoTiles)).bytes);
    const names = await Promise.all(
      guest.page.workers().map((worker) => worker.evaluate('name').catch(String)),
    );
    expect(names).toContain('helper');
    expect(asked.slice(fetched), 'what it needed of the host after it had loaded').toEqual([]);
    await guest.page.close();
  });
}
