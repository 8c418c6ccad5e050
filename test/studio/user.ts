// What a test does on a page of the studio.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { DEFAULT_QUALITY } from '../../packages/codec/src/index.js';
import { readSystems, writeJson } from '../../packages/ifs-core/src/index.js';
import { settled } from '../support/studio.js';
import { PICTURE, pngOf } from './files.js';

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

  async openPicture() {
    await this.hold(undefined);
    await this.bring('drop', 'waves.png', pngOf(PICTURE));
  }

  /** Tests share a page, since a new one takes seconds. This takes back whatever another has left in Compress. */
  async resetCompress() {
    await this.operate(['Compress']);
    await this.openPicture();
    await this.operate([
      ...['Classic', 'Back to the defaults', 'Adaptive', 'A quality', 'The eye'],
      ...['Original', 'Detail from the maps', 'Off'],
      ['Quality', DEFAULT_QUALITY],
      ['Effort', 1],
    ]);
    await this.page.$eval('.wipe', (wipe) => {
      for (const key of ['Home', ...Array(10).fill('ArrowRight')])
        wipe.dispatchEvent(new KeyboardEvent('keydown', { key }));
    });
    await this.settle();
  }

  /** The same for Design. */
  async resetDesign() {
    await this.hold(undefined);
    await this.operate([
      ...['Design', 'Back to the design', 'Collage', 'Remove the picture'],
      ...['Style', 'Chaos game', 'Auto', 'Maps', 'Whole attractor', 'Dismiss'],
    ]);
    await this.settle();
  }

  /** Works those of some controls that are on the page, in one quick go. A slider comes with its value. */
  operate(steps) {
    return this.page.evaluate(async (steps) => {
      for (const [name, value] of steps.map((step) => [step].flat())) {
        const found = [...document.querySelectorAll('button, label')].find(
          (each) => (each.ariaLabel ?? each.textContent) === name && each.control?.tagName !== 'OUTPUT',
        );
        if (value === undefined) found?.click();
        else if (found.control.valueAsNumber !== value)
          Object.assign(found.control, { value }).dispatchEvent(new Event('input'));
        // The page redraws in a microtask.
        await scheduler.postTask(() => {});
      }
    }, steps);
  }

  async downloadFic() {
    return new Uint8Array((await this.download('Download .fic')).bytes);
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

  async row(map) {
    return (await this.table())[map - 1];
  }

  /** Where a map lies on the stage. */
  bodyOf(map) {
    return this.centreOf(this.find('button', `Map ${map}`));
  }

  /** Where one of the selected map's handles does. */
  handle(kind, index = 0) {
    return this.centreOf(this.page.locator(`.handle.${kind}`).nth(index));
  }

  press(key) {
    return this.page.keyboard.press(key);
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
