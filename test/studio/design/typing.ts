// What is typed or pasted is what is used.
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { preset } from '../../../packages/ifs-core/src/index.js';
import type { User } from '../user.js';

const FERN = [
  [0, 0, 0, 0.16, 0, 0, 0.01],
  [0.85, 0.04, -0.04, 0.85, 0, 1.6, 0.85],
  [0.2, -0.26, 0.23, 0.22, 0, 1.6, 0.07],
  [-0.15, 0.28, 0.26, 0.24, 0, 0.44, 0.07],
];
const near = (values) => values.map((value) => expect.closeTo(value, 12));

export function describeTyping(visit) {
  let user: User;
  beforeAll(async () => {
    user = await visit('#design', {
      blind: true,
      deviceScaleFactor: 0.1,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
  });
  beforeEach(() => user.begin(preset('sierpinski')));
  afterAll(() => user.page.close());

  const weights = async () => (await user.table()).map((row) => row[6]);

  it('keeps each weight that is typed, in any order and on any scale', async () => {
    for (const [map, text] of ['0.2', '0.3', '50%'].entries())
      await user.type(`Map ${map + 1}, weight`, text);
    expect((await user.exported()).weights).toEqual(near([0.2, 0.3, 0.5]));
    await user.type('Map 1, weight', '1.2');
    await user.type('Map 2, a', '0.1');
    expect(await weights()).toEqual([1.2, 0.3, 0.5]);
    expect(await user.page.getByText('add up to 2,').count()).toBe(1);
    expect((await user.exported()).weights).toEqual(near([0.6, 0.15, 0.25]));
  });

  it("takes Barnsley's fern, cell by cell", async () => {
    await user.click('Add');
    await user.find('textbox', 'Map 1, a').selectText();
    for (const row of FERN) {
      for (const value of row) {
        await user.page.keyboard.insertText(String(value));
        await user.press('Tab');
      }
      // Past the next row's number.
      await user.press('Tab');
    }
    const { maps, weights } = await user.exported();
    expect([maps, weights]).toEqual([preset('fern').maps, near(preset('fern').weights)]);
  });

  it('reads what a table does, and refuses the rest in words, with no trace of its start', async () => {
    await user.type('Map 1, a', '√3/4');
    await user.type('Map 1, d', '43%');
    await user.type('Map 1, d', '0.5*0.866');
    expect(await user.page.getByRole('alert').textContent()).toMatch(
      /Map 1, d is unchanged: “0.5\*0.866” is not a number/,
    );
    await user.type('Map 1, b', '0.25', 'Escape');
    expect(await user.page.getByRole('alert').count(), 'once something else has been typed').toBe(0);
    expect((await user.exported()).maps[0].matrix).toEqual([Math.sqrt(3) / 4, 0, 0, 0.43]);
    await user.click('Undo');
    expect((await user.table())[0].slice(0, 4), 'as neither made a step').toEqual([0.433, 0, 0, 0.5]);
  });

  it('makes a step of each visit to a cell, and of each move of a slider', async () => {
    await user.type('Map 1, b', '0.125');
    await user.type('Map 1, b', '0.25');
    await user.click('Undo');
    expect((await user.table())[0][1]).toBe(0.125);

    await user.begin(preset('fern-3d'));
    await user.click('Style', 'tab');
    for (const yaw of [10, 20]) await user.fill('Yaw', yaw);
    await user.click('Undo');
    expect(await user.find('slider', 'Yaw').inputValue()).toBe('10');
  });

  it("brings the frame along to a book's numbers", async () => {
    const widthOfMap = async () => {
      await user.settle();
      return (await user.find('button', 'Map 1').boundingBox()).width;
    };
    const before = await widthOfMap();
    for (const cell of ['Map 2, e', 'Map 3, f']) await user.type(cell, '50');
    expect((await widthOfMap()) / before).toBeCloseTo(1, 0.5);
  });

  /** Puts these on the real clipboard. */
  const copy = (forms) =>
    user.page.evaluate((forms) => {
      const blobs = Object.entries(forms).map(([type, text]) => [type, new Blob([text], { type })]);
      return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
    }, forms);
  const pasteIn = (label) => user.find('textbox', label).press('Control+v');

  it.each([
    ['on the page', () => user.find('application', 'Attractor').press('Control+v')],
    ['into a cell', () => pasteIn('Map 2, c')],
    ['by the button', () => user.click('Paste a table')],
  ])('opens a table whose cells hold paragraphs, pasted %s', async (_, paste) => {
    const rows = [[...'abcdefp'], ...FERN];
    const html = rows.map((row) => `<tr>${row.map((cell) => `<td><p>${cell}</p></td>`).join('')}</tr>`);
    await copy({ 'text/html': `<table>${html.join('')}</table>`, 'text/plain': rows.flat().join('\n\n') });
    await paste();
    await user.page.locator('.title', { hasText: '4 maps' }).waitFor();
    expect(await user.table()).toEqual(FERN);
  });

  it('fills cells from a row or a column that is pasted into one, in one step', async () => {
    for (const [label, text] of [
      ['Map 2, a', '0.4\t0.1\t−0.1\t2/5\r\n'],
      ['Map 1, weight', '20%\r\n30%\r\n50%\r\n'],
      ['Map 3, weight', '1\n2'],
    ]) {
      await copy({ 'text/plain': text });
      await pasteIn(label);
      await user.settle();
    }
    expect(await user.error()).toContain('do not fit');
    expect([(await user.table())[1].slice(0, 4), await weights()]).toEqual([
      [0.4, 0.1, -0.1, 0.4],
      [0.2, 0.3, 0.5],
    ]);
    for (const _ of ['column', 'row']) await user.click('Undo');
    expect(await user.exported()).toEqual(preset('sierpinski'));
  });
}
