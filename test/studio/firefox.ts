// The studio's main jobs in Firefox. Playwright drives only its own build of that, so these use Puppeteer.
import type { Browser } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { decode, encode } from '../../packages/codec/src/index.js';
import { readFlames, renderFlame } from '../../packages/ifs-core/src/flame/index.js';
import { preset, readSystems } from '../../packages/ifs-core/src/index.js';
import { difference, samplePicture } from '../support/sample.js';
import { openBrowser } from '../web/browsers.js';
import { hasten, WINDOW, watchWorkers } from './browser.js';
import { describeColours } from './compress/colours.js';
import { ficOf, flameOf, pixelsOf, pngOf, SHAPE } from './files.js';
import { User } from './user.js';

/** Runs in the page. It keeps what would be downloaded. */
function catchDownloads() {
  const { createObjectURL } = URL;
  let last: Blob;
  URL.createObjectURL = (blob) => {
    last = blob;
    return createObjectURL(blob);
  };
  HTMLAnchorElement.prototype.click = () => globalThis.onDownload(last);
}

class FirefoxUser extends User {
  /** Firefox takes seconds to find an element by its role. */
  find(_role, name) {
    return this.page.locator(`xpath///*[self::button or self::label][@aria-label="${name}" or .="${name}"]`);
  }

  async type(label, text) {
    await this.page.$eval(`input[aria-label="${label}"]`, (input) => [input.focus(), input.select()]);
    await this.page.keyboard.type(`${text}\n`);
  }

  async figure(label) {
    await this.settle();
    const read = (labels, label) => labels.find(({ textContent }) => textContent === label).control.value;
    return this.page.$$eval('.figure label', read, label);
  }

  async download(...buttons) {
    await this.settle();
    await this.page.evaluate('globalThis.file = new Promise((resolve) => (onDownload = resolve)), 0');
    for (const button of buttons) await this.click(button);
    return {
      bytes: Buffer.from(
        await this.page.evaluate('file.then((blob) => blob.bytes()).then((bytes) => bytes.toBase64())'),
        'base64',
      ),
    };
  }

  async glimpse() {
    const url = await this.page.$eval('.surface canvas', (canvas) => canvas.toDataURL());
    return pixelsOf(Buffer.from(url.split(',')[1], 'base64'));
  }

  async withControl(key) {
    await this.page.keyboard.down('Control');
    await this.page.keyboard.press(key);
    await this.page.keyboard.up('Control');
  }
}

export function describeMainJobs(studio) {
  const faults = [];
  let browser: Browser;
  const user = new FirefoxUser();
  let samplePsnr: string;
  beforeAll(async () => {
    const opened = await openBrowser('Firefox');
    [browser, user.page] = [opened.browser, opened.page];
    user.page.on('pageerror', ({ message }) => faults.push(message));
    await user.page.setViewport({ ...WINDOW, deviceScaleFactor: 0.5 });
    for (const script of [hasten, watchWorkers, catchDownloads])
      await user.page.evaluateOnNewDocument(script);
    await user.page.goto(studio.url);
    samplePsnr = await user.figure('PSNR');
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  describe('Compress', () => {
    beforeEach(() => user.resetCompress());
    describeCompress(user, () => samplePsnr);
  });
  describe('Design', () => {
    beforeEach(() => user.resetDesign());
    describeDesign(user);
  });
}

function describeCompress(user, samplePsnr) {
  it("compresses the sample, and a picture to the library's bytes by each coder, beside a JPEG", async () => {
    expect(Number.parseFloat(samplePsnr())).toBeGreaterThan(28);
    expect(await user.downloadFic()).toEqual(await ficOf({ effort: 1 }));
    await user.click('Classic', 'radio');
    expect(await user.downloadFic()).toEqual(await ficOf({ coder: 'classic', effort: 1 }));
    await user.click('Adaptive', 'radio');
    await user.click('JPEG', 'radio');
    expect(await user.figure('JPEG')).toMatch(/\d k?B/);
  });

  describe('colours', () => describeColours(user));

  it('decodes a .fic, shows its blocks, and saves it enlarged', async () => {
    const { bytes } = await encode(samplePicture(45, 31, 4));
    await user.bring('drop', 'a.fic', bytes);
    const plain = await user.stage();
    await user.click('Luma', 'radio');
    expect(difference(plain, await user.stage())).toBeGreaterThan(0.5);
    const { data } = await decode(bytes, { scale: 2 });
    expect(new Uint8Array(await pixelsOf((await user.download('PNG', '2×')).bytes))).toEqual(data);
  });
}

function describeDesign(user) {
  it('edits a design by dragging and typing, and has it after a reload', async () => {
    await user.click('New');
    const before = await user.stage();
    const { x, y, width, height } = await (await user.page.$('#map-2')).boundingBox();
    await user.drag([x + width / 2, y + height / 2].map(Math.round), [-40, 0]);
    expect(difference(before, await user.stage())).toBeGreaterThan(2);
    await user.type('Map 1, d', '√3/4');
    await user.type('Map 1, d', '1/3');
    await user.withControl('z');
    await user.type('Name', 'Mine');
    await user.click('New');
    await user.settle();
    await user.page.reload();
    await user.click('Saved', 'tab');
    await user.click('Open Mine');
    const [{ system }] = readSystems((await user.download('PNG', '512 pixels')).bytes);
    expect([system.name, system.maps[0].matrix[3]]).toEqual(['Mine', Math.sqrt(3) / 4]);
    expect(system.maps[1].translation[0]).toBeLessThan(0.45);
  });

  it("opens a web page's table that is pasted, and fits maps to a picture", async () => {
    const rows = preset('koch').maps.map(({ matrix, translation }) => [...matrix, ...translation]);
    const html = rows.map((row) => `<tr>${row.map((cell) => `<td><p>${cell}</p>`).join('')}`).join('');
    await user.page.evaluate(
      (html) => navigator.clipboard.write([new ClipboardItem({ 'text/html': html })]),
      `<table>${html}</table>`,
    );
    await user.withControl('v');
    expect((await user.exported()).maps).toEqual(preset('koch').maps);

    await user.bring('drop', 'shape.png', SHAPE);
    const far = Number.parseFloat(await user.figure('Collage'));
    await user.click('Run the fit');
    await user.page.waitForFunction(
      (far) => Number.parseFloat(document.querySelector('.panel output').value) < far / 2,
      {},
      far,
    );
    await user.withControl('z');
    expect(Number.parseFloat(await user.figure('Collage'))).toBe(far);
  });

  it('draws a flame as the library does', async () => {
    const file = flameOf('ember', 'swirl');
    await user.bring('drop', 'ember.flame', file);
    const { image } = await renderFlame(readFlames(file)[0].flame);
    const { bytes } = await user.download('PNG', '48 × 32');
    expect(await pixelsOf(bytes)).toEqual(await pixelsOf(pngOf(image)));
  });
}
