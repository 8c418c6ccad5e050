import { expect, it } from 'vitest';
import { contractivity, polygonGame, preset, writeIfs } from '../../../packages/ifs-core/src/index.js';
import { difference } from '../../support/sample.js';
import { HOSTILE } from '../files.js';

export function describeEditing(user) {
  it('moves a map with the mouse, redraws during the drag, and undoes it in one step', async () => {
    await user.begin(preset('sierpinski'));
    const [before, [x, y]] = [await user.stage(), await user.bodyOf(2)];
    await user.page.mouse.move(x, y);
    await user.page.mouse.down();
    await user.page.mouse.move(x - 60, y, { steps: 2 });
    expect(difference(before, await user.stage())).toBeGreaterThan(2);
    await user.page.mouse.up();
    expect((await user.bodyOf(2))[0]).toBeCloseTo(x - 60, 0);
    const moved = await user.row(2);
    expect(moved).toEqual([0.5, 0, 0, 0.5, expect.closeTo(0.31, 1), 0, 0.333]);

    await user.press('Control+z');
    expect(difference(before, await user.stage())).toBe(0);
    await user.click('Redo');
    expect(await user.row(2)).toEqual(moved);
  });

  it('scales, rotates and shears by the handles', async () => {
    await user.begin(preset('sierpinski'));
    await user.find('button', 'Select map 1').click();
    const after = async (at, by) => {
      await user.drag(at, by);
      const matrix = (await user.row(1)).slice(0, 4);
      await user.press('Control+z');
      return matrix;
    };
    const [a, ...rest] = await after(await user.handle('corner', 2), [-40, 40]);
    expect(a).toBeLessThan(0.45);
    expect(rest).toEqual([0, 0, a]);

    const [cos, minusSin, sin] = await after(await user.handle('knob'), [-60, 0]);
    expect([Math.hypot(cos, sin), minusSin]).toEqual([expect.closeTo(0.5, 2), -sin]);
    expect(sin).toBeGreaterThan(0.1);

    expect(await after(await user.handle('side', 2), [32, 0])).toEqual([0.5, expect.closeTo(0.1, 1), 0, 0.5]);
  });

  it('follows one finger, and zooms with two', async () => {
    await user.begin(preset('sierpinski'));
    const screen = await user.page.context().newCDPSession(user.page);
    const touch = (type, ...points) =>
      screen.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      });
    const [x, y] = await user.bodyOf(3);
    await touch('touchStart', [x, y]);
    await touch('touchMove', [x + 50, y]);
    await touch('touchEnd');
    expect((await user.bodyOf(3))[0]).toBeCloseTo(x + 50, 0);

    const moved = await user.exported();
    await touch('touchStart', [200, 380], [260, 380]);
    await touch('touchMove', [140, 380], [320, 380]);
    await touch('touchEnd');
    expect(await user.figure('Zoom')).toBe('3×');
    expect(await user.exported()).toEqual(moved);
  });

  it('is edited by keys', async () => {
    await user.begin(preset('sierpinski'));
    await user.find('button', 'Map 1').focus();
    for (const [key, expected] of [
      ['ArrowRight', [0.5, 0, 0, 0.5, expect.closeTo(0.01, 2), 0]],
      ['+', [0.515, 0, 0, 0.515]],
      ['[', [0.499, -0.026, 0.026, 0.499]],
      ['Shift+ArrowRight', [0.5, 0.015, 0, 0.5]],
      ['f', [-0.5, 0, 0, 0.5, 0.5, 0]],
    ]) {
      await user.press(key);
      expect((await user.row(1)).slice(0, expected.length)).toEqual(expected);
      await user.press('Control+z');
    }
    await user.press('d');
    expect((await user.exported()).maps).toHaveLength(4);
    await user.find('button', 'Map 4').press('Delete');
    expect(await user.exported()).toEqual(preset('sierpinski'));
  });

  it('keeps the stage in step with the table, and adds and deletes maps', async () => {
    await user.begin(preset('sierpinski'));
    const [x] = await user.bodyOf(3);
    await user.find('textbox', 'Map 3, e').fill('1/2');
    expect((await user.bodyOf(3))[0]).toBeGreaterThan(x + 70);
    await user.find('textbox', 'Map 1, weight').fill('0,5');
    await user.find('textbox', 'Map 1, a').fill('half');
    expect(await user.find('textbox', 'Map 1, a').getAttribute('aria-invalid')).toBe('true');
    for (const button of ['Add', 'Duplicate', 'Select map 2', 'Delete'])
      await user.find('button', button).click();
    const { maps, weights } = await user.exported();
    expect(maps.map(({ matrix }) => matrix[0])).toEqual([0.5, 0.5, 0.3, 0.3]);
    expect(weights[0]).toBeCloseTo(0.5, 9);
  });

  it('starts afresh, and takes a name, scales, an angle and a flip', async () => {
    await user.click('New');
    expect(await user.title()).toBe('untitled');
    await user.find('button', 'Rename').press('Enter');
    await user.page.keyboard.insertText(` ${HOSTILE} `);
    await user.press('Enter');
    await user.click('Select map 1');
    await user.fill('Rotation', 90);
    // Typing passes through 0, which must not lose the angle.
    for (const text of ['0', '0.25']) await user.fill('Scale x', text);
    await user.fill('Scale y', '-1/2');
    expect(await user.row(1)).toEqual([0, 0.5, 0.25, 0, 0, 0.125, 0.2]);
    await user.click('Flip upside down');
    // The map is turned, and still flips as it is seen: first its y′ changes sign, and then its x′.
    expect((await user.row(1)).slice(0, 6)).toEqual([0, 0.5, -0.25, 0, 0, 0.375]);
    await user.click('Flip left to right');
    expect((await user.row(1)).slice(0, 6)).toEqual([0, -0.5, -0.25, 0, 0.5, 0.375]);
    expect((await user.exported()).name).toBe(HOSTILE);
  });

  it('shows a system of many maps a page at a time', async () => {
    await user.begin(polygonGame(30));
    expect(await user.page.locator('tbody tr').count()).toBe(24);
    await user.find('button', 'Later maps').click();
    expect(await user.page.locator('.outline').allTextContents()).toEqual([
      '25',
      '26',
      '27',
      '28',
      '29',
      '30',
    ]);
  });

  it('breeds from the mutation that is picked', async () => {
    await user.begin(preset('sierpinski'));
    await user.click('Breed', 'tab');
    await user.settle();
    await user.click('Mutation 5');
    const child = await user.exported();
    await user.click('Mutation 5');
    const grandchild = await user.exported();
    expect(new Set([preset('sierpinski'), child, grandchild].map((system) => writeIfs(system))).size).toBe(3);
    expect(contractivity(grandchild)).toBeLessThan(1);
  });
}
