// What the tests of both workspaces do in a browser.
import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { readSystems, writeJson } from '../../packages/ifs-core/src/index.js';
import { launchChromium, type Studio, settled } from '../support/studio.js';

/** Small, since every pixel of the stage is drawn at rest. */
export const WINDOW = { width: 860, height: 480 };

/** Runs in the page. It notes what is asked of the workers, and keeps back the kind of request that is `held`. */
export function watchWorkers() {
  const { postMessage } = Worker.prototype;
  const DOT = { name: '', maps: [{ matrix: [0, 0, 0, 0], translation: [0, 0] }], weights: [1] };
  // No test needs the sample a second time.
  const isReload = performance.getEntriesByType('navigation')[0]?.type === 'reload';
  globalThis.requests = { asked: [], held: isReload ? 'drawLandscape' : undefined };
  Worker.prototype.postMessage = function (message, ...rest) {
    const name = message.path?.[0];
    requests.asked.push(name);
    // Counting boxes is most of what an edit costs, so it is done roughly unless a test wants the figure.
    if (name === 'measure' && !requests.countsAll) message.argumentList[1] = { type: 'RAW', value: 1000 };
    // Nor do most tests of editing look at the attractor, or at its figures.
    if (globalThis.isBlind && ['drawAttractor', 'drawThumbnail', 'measure'].includes(name))
      message.argumentList[0] = { type: 'RAW', value: DOT };
    if (name === undefined || name !== requests.held) postMessage.call(this, message, ...rest);
  };
}

/** Runs in the page. The least effort makes the sample quick. */
export function hasten() {
  // The blank page that a browser starts with has no store.
  if (location.host && !localStorage.getItem('fic-encoder'))
    localStorage.setItem('fic-encoder', '{"effort":1}');
}

/**
 * Gives the suite that calls it a Chromium, and returns a function that opens a page of the studio in that.
 * Each test fails too if a page throws, or asks anything of another host.
 */
export function useChromium(studio: Studio) {
  const faults = [];
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  // A page that is opened `beside` another user's shares its stores, as a browser's tabs do.
  return async (address, { prepare, beside, blind, ...options } = {}) => {
    const url = new URL(address, studio.url);
    const context =
      beside?.page.context() ??
      (await browser.newContext({ viewport: WINDOW, reducedMotion: 'reduce', ...options }));
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => new URL(request.url()).origin !== url.origin && faults.push(request.url()),
    );
    // Only the test's own limit applies, so that a busy machine fails nothing.
    page.setDefaultTimeout(0);
    await page.addInitScript(watchWorkers);
    if (blind) await page.addInitScript('globalThis.isBlind = true');
    await prepare?.(page);
    await page.goto(url.href);
    await settled(page);
    return new User(page);
  };
}

/** Finds things by their labels, as a person would, and waits for the page to settle before it reads anything. */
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

  click(name, role = 'button') {
    return this.find(role, name).click();
  }

  fill(label, value) {
    return this.page.getByLabel(label, { exact: true }).fill(String(value));
  }

  /** Types over a field key by key, as `fill` does not, and ends with `last`, if any. */
  async type(label, text, last = 'Enter') {
    await this.page.getByLabel(label, { exact: true }).selectText();
    await this.page.keyboard.type(text);
    if (last) await this.page.keyboard.press(last);
  }

  /** Opens a system, with the table of its maps in sight. */
  async begin(system) {
    await this.find('tab', 'Maps').dispatchEvent('click');
    await this.bring('drop', `${system.name}.json`, writeJson(system));
  }

  async exported() {
    return readSystems((await this.download('JSON')).bytes)[0].system;
  }

  /** What the table shows: a b c d e f and the weight, for each map. */
  async table() {
    await this.settle();
    return this.page
      .locator('tbody tr')
      .evaluateAll((rows) =>
        rows.map((row) => [...row.querySelectorAll('input')].map(({ value }) => Number(value))),
      );
  }

  choose(label, option) {
    return this.find('combobox', label).selectOption({ label: option });
  }

  async drag([x, y], [dx, dy]) {
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + dx, y + dy, { steps: 2 });
    await this.page.mouse.up();
  }

  /** From now on, requests of this name never reach a worker, as if they took for ever. */
  hold(name) {
    return this.page.evaluate((held) => Object.assign(requests, { held, asked: [] }), name);
  }

  /** Waits until the page has asked this of a worker, since the last `hold`. */
  async asked(name) {
    await this.page.waitForFunction((name) => requests.asked.includes(name), name);
  }

  async centreOf(locator) {
    await this.settle();
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  }

  async figure(label, within = this.page) {
    await this.settle();
    return within.getByRole('status', { name: label, exact: true }).first().textContent();
  }

  async title() {
    await this.settle();
    return this.page.locator('.title > :first-child').evaluate((title) => title.value ?? title.textContent);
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

  /** `how` is `drop` or `paste`. Without a name, the contents come as text. */
  async bring(how, name, contents) {
    await this.handOver(how, name, contents);
    await this.settle();
  }

  async handOver(how, name, contents) {
    await this.page.evaluate(
      ([how, name, base64]) => {
        const data = new DataTransfer();
        const text = atob(base64);
        if (name) data.items.add(new File([Uint8Array.from(text, (letter) => letter.charCodeAt(0))], name));
        else data.setData('text/plain', text);
        dispatchEvent(
          how === 'drop'
            ? new DragEvent(how, { dataTransfer: data })
            : new ClipboardEvent(how, { clipboardData: data }),
        );
      },
      [how, name, Buffer.from(contents).toString('base64')],
    );
  }

  /** Presses these buttons in turn. The last gives a file. */
  async download(...buttons) {
    await this.settle();
    const saved = this.page.waitForEvent('download');
    for (const button of buttons) await this.click(button);
    const file = await saved;
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  /** The stage's RGBA pixels: all of them, or those of a rectangle. */
  async stage(area) {
    await this.settle();
    return this.glimpse(area);
  }

  /** The same, while work goes on. */
  async glimpse(area) {
    const base64 = await this.page.locator('.surface canvas').evaluate((canvas, area) => {
      const { data } = canvas.getContext('2d').getImageData(...(area ?? [0, 0, canvas.width, canvas.height]));
      let text = '';
      for (let at = 0; at < data.length; at += 8192)
        text += String.fromCharCode(...data.subarray(at, at + 8192));
      return btoa(text);
    }, area);
    return Buffer.from(base64, 'base64');
  }

  /** What is wrong with the layout: anything unlabelled, too wide, out of sight, or on top of something else. */
  async layoutFaults() {
    const tree = await this.page.locator('body').ariaSnapshot();
    expect(tree).toMatch(/- button "/);
    const unlabelled = tree.match(/- (button|slider|textbox|combobox|radio|tab)\b(?! ")/g) ?? [];
    return [...unlabelled, ...(await this.page.evaluate(misplacedParts))];
  }
}

/** Runs in the page. */
function misplacedParts() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const named = (element) => element.ariaLabel ?? `${element.getAttribute('class')} ${element.textContent}`;
  /** The share of one part that lies on another. */
  const shareOn = (...pair) => {
    const [a, b] = pair.map((element) => element.getBoundingClientRect());
    const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
    const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
    return (Math.max(0, across) * Math.max(0, down)) / (a.width * a.height);
  };
  const handles = all('.handle > :last-child');
  const controls = all('.masthead button, .rail button, .floating, .viewer .scrubber > *, footer > button');
  const isOff = (parent) => (element) => shareOn(element, document.querySelector(parent)) < 0.99;
  const isCovered = (element) => controls.some((other) => other !== element && shareOn(element, other) > 0);
  return [
    ...all('html, .sidebar').filter((part) => part.scrollWidth > part.clientWidth),
    ...handles.filter(isOff('.stage')),
    ...controls.filter(isOff('body')),
    ...[...handles, ...controls, ...all('.notice')].filter(isCovered),
  ].map(named);
}

export const PHONES = [
  { width: 750, height: 340 },
  { width: 390, height: 664 },
  { width: 320, height: 640 },
];
