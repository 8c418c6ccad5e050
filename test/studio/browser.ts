// What the tests of both halves do in a browser.
import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { CHROMIUM, launchChromium, type Studio, settled, startStudio } from '../support/studio.js';

/** Small, since every pixel of the stage is drawn at rest. */
const WINDOW = { width: 900, height: 520 };

/**
 * A suite that drives the studio. Without Chromium it says that it is skipped, unless FIC_CHROMIUM promised one.
 * Each test fails too if a page throws, or asks anything of another host.
 */
export function describeStudio(name, body) {
  if (!CHROMIUM) {
    process.stderr.write(
      `Skipped "${name}": there is no Chromium on the PATH, and FIC_CHROMIUM is not set.\n`,
    );
    return describe.skip(name, (it) => it('needs Chromium'));
  }
  return describe(name, () => {
    const faults = [];
    let studio: Studio;
    let browser: Browser;
    beforeAll(async () => {
      studio = await startStudio();
      browser = await launchChromium();
    });
    afterEach(() => expect(faults.splice(0)).toEqual([]));
    afterAll(async () => {
      studio?.server.kill();
      await browser?.close();
    });

    body(async (address, { prepare, ...options } = {}) => {
      const url = new URL(address, studio.url);
      const page = await browser.newPage({ viewport: WINDOW, reducedMotion: 'reduce', ...options });
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on(
        'request',
        (request) => new URL(request.url()).origin !== url.origin && faults.push(request.url()),
      );
      await prepare?.(page);
      await page.goto(url.href);
      await settled(page);
      return new User(page);
    });
  });
}

/** Finds things by their labels, as a person would, and waits for the page after each step. */
export class User {
  constructor(page) {
    this.page = page;
  }

  find(role, name) {
    return this.page.getByRole(role, { name, exact: true });
  }

  settle() {
    return settled(this.page);
  }

  async click(name, role = 'button') {
    await this.find(role, name).click();
    await this.settle();
  }

  async fill(label, value) {
    await this.page.getByLabel(label, { exact: true }).fill(String(value));
    await this.settle();
  }

  async choose(label, option) {
    await this.find('combobox', label).selectOption({ label: option });
    await this.settle();
  }

  async drag([x, y], [dx, dy]) {
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + dx, y + dy, { steps: 3 });
    await this.page.mouse.up();
  }

  async centreOf(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  }

  figure(label) {
    return this.find('status', label).textContent();
  }

  title() {
    return this.page.locator('.title h2').textContent();
  }

  /** The last error on the page, which it then dismisses. */
  async error() {
    const notice = this.page.locator('.notice.error').last();
    const text = await notice.textContent();
    await notice.getByRole('button').click();
    return text;
  }

  /** Picks a file in the dialogue that `ask` brings up. */
  async pick(name, contents, ask = () => this.find('button', 'Open').click()) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), ask()]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) });
    await this.settle();
  }

  /** `how` is `drop` or `paste`. */
  async bring(how, name, contents) {
    await this.page.evaluate(
      ([how, name, bytes]) => {
        const data = new DataTransfer();
        data.items.add(new File([Uint8Array.from(bytes)], name));
        dispatchEvent(
          how === 'drop'
            ? new DragEvent(how, { dataTransfer: data })
            : new ClipboardEvent(how, { clipboardData: data }),
        );
      },
      [how, name, [...Buffer.from(contents)]],
    );
    await this.settle();
  }

  async download(button) {
    const [file] = await Promise.all([
      this.page.waitForEvent('download'),
      this.find('button', button).click(),
    ]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  /** The stage's RGBA pixels: all of them, or those of a rectangle. */
  async stage(area) {
    const base64 = await this.page.locator('.surface canvas').evaluate((canvas, area) => {
      const { data } = canvas.getContext('2d').getImageData(...(area ?? [0, 0, canvas.width, canvas.height]));
      return btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(''));
    }, area);
    return Buffer.from(base64, 'base64');
  }
}

/** The mean difference between two pictures' samples. */
export const difference = (a, b) => a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;
