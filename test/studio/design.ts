import sharp from 'sharp';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { readFlames, renderFlame } from '../../packages/ifs-core/src/flame/index.js';
import {
  contractivity,
  embedSystems,
  polygonGame,
  preset,
  readSystems,
  render,
  writeIfs,
} from '../../packages/ifs-core/src/index.js';
import { DEFAULT_CAMERA } from '../../packages/ifs-core/src/internal.js';
import { difference } from '../support/sample.js';
import { PHONES, type User } from './browser.js';
import { flameOf, SHAPE } from './files.js';

const HOSTILE = '<img src=x onerror=alert(1)>';

export function describeDesign(visit) {
  let user: User;
  beforeAll(async () => {
    // A coarse screen has a quarter of the pixels to draw.
    user = await visit('#design', {
      deviceScaleFactor: 0.5,
      hasTouch: true,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
  });
  afterAll(() => user.page.close());

  const begin = (name = 'sierpinski') => user.begin(preset(name));
  const exported = (who = user) => who.exported();
  const row = async (map) => (await user.table())[map - 1];
  const handle = (kind, index = 0) => user.centreOf(user.page.locator(`.handle.${kind}`).nth(index));
  const bodyOf = (map) => user.centreOf(user.find('button', `Map ${map}`));
  const press = (key) => user.page.keyboard.press(key);

  it('moves a map with the mouse, redraws during the drag, and undoes it in one step', async () => {
    await begin();
    const [before, [x, y]] = [await user.stage(), await bodyOf(2)];
    await user.page.mouse.move(x, y);
    await user.page.mouse.down();
    await user.page.mouse.move(x - 60, y, { steps: 2 });
    expect(difference(before, await user.stage())).toBeGreaterThan(2);
    await user.page.mouse.up();
    expect((await bodyOf(2))[0]).toBeCloseTo(x - 60, 0);
    const moved = await row(2);
    expect(moved).toEqual([0.5, 0, 0, 0.5, expect.closeTo(0.31, 1), 0, 0.333]);

    await press('Control+z');
    expect(difference(before, await user.stage())).toBe(0);
    await user.click('Redo');
    expect(await row(2)).toEqual(moved);
  });

  it('keeps the attractor on the stage when a drag pushes it off, and whole in a PNG that carries it', async () => {
    await begin('fern');
    const borderOf = (rgba, width) =>
      rgba.filter((_, i) => i < 4 * width || i >= rgba.length - 4 * width || ((i >> 2) + 1) % width < 2);
    const width = await user.page.locator('.surface canvas').evaluate((canvas) => canvas.width);
    await user.drag((await bodyOf(2)).with(1, 150), [40, -30]);
    expect(new Set(borderOf(await user.stage(), width))).toEqual(new Set([255]));

    await user.click('Zoom in');
    const { name, bytes } = await user.download('PNG', '512 pixels');
    const { data, info } = await sharp(bytes).raw().toBuffer({ resolveWithObject: true });
    expect([name, Math.max(info.width, info.height)]).toEqual(['fern.png', 512]);
    expect(new Set(borderOf(data, info.width))).toEqual(new Set([255]));
    expect(new Set(data).size).toBeGreaterThan(50);
    expect(readSystems(bytes)[0].system).toEqual(await exported());

    await user.click('PNG');
    await user.click('What is in view', 'radio');
    const close = await sharp((await user.download('512 pixels')).bytes)
      .raw()
      .toBuffer({ resolveWithObject: true });
    expect(new Set(borderOf(close.data, close.info.width)).size).toBeGreaterThan(1);
  });

  it('scales, rotates and shears by the handles', async () => {
    await begin();
    await user.find('button', 'Select map 1').click();
    const after = async (at, by) => {
      await user.drag(at, by);
      const matrix = (await row(1)).slice(0, 4);
      await press('Control+z');
      return matrix;
    };
    const [a, ...rest] = await after(await handle('corner', 2), [-40, 40]);
    expect(a).toBeLessThan(0.45);
    expect(rest).toEqual([0, 0, a]);

    const [cos, minusSin, sin] = await after(await handle('knob'), [-60, 0]);
    expect([Math.hypot(cos, sin), minusSin]).toEqual([expect.closeTo(0.5, 2), -sin]);
    expect(sin).toBeGreaterThan(0.1);

    expect(await after(await handle('side', 2), [32, 0])).toEqual([0.5, expect.closeTo(0.1, 1), 0, 0.5]);
  });

  it('follows one finger, and zooms with two', async () => {
    await begin();
    const screen = await user.page.context().newCDPSession(user.page);
    const touch = (type, ...points) =>
      screen.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      });
    const [x, y] = await bodyOf(3);
    await touch('touchStart', [x, y]);
    await touch('touchMove', [x + 50, y]);
    await touch('touchEnd');
    expect((await bodyOf(3))[0]).toBeCloseTo(x + 50, 0);

    const moved = await exported();
    await touch('touchStart', [200, 380], [260, 380]);
    await touch('touchMove', [140, 380], [320, 380]);
    await touch('touchEnd');
    expect(await user.figure('Zoom')).toBe('3×');
    expect(await exported()).toEqual(moved);
  });

  it('is edited by keys', async () => {
    await begin();
    await user.find('button', 'Map 1').focus();
    for (const [key, expected] of [
      ['ArrowRight', [0.5, 0, 0, 0.5, expect.closeTo(0.01, 2), 0]],
      ['+', [0.515, 0, 0, 0.515]],
      ['[', [0.499, -0.026, 0.026, 0.499]],
      ['Shift+ArrowRight', [0.5, 0.015, 0, 0.5]],
      ['f', [-0.5, 0, 0, 0.5, 0.5, 0]],
    ]) {
      await press(key);
      expect((await row(1)).slice(0, expected.length)).toEqual(expected);
      await press('Control+z');
    }
    await press('d');
    expect((await exported()).maps).toHaveLength(4);
    await user.find('button', 'Map 4').press('Delete');
    expect(await exported()).toEqual(preset('sierpinski'));
  });

  it('keeps the stage in step with the table, and adds and deletes maps', async () => {
    await begin();
    const [x] = await bodyOf(3);
    await user.find('textbox', 'Map 3, e').fill('1/2');
    expect((await bodyOf(3))[0]).toBeGreaterThan(x + 70);
    await user.find('textbox', 'Map 1, weight').fill('0,5');
    await user.find('textbox', 'Map 1, a').fill('half');
    expect(await user.find('textbox', 'Map 1, a').getAttribute('aria-invalid')).toBe('true');
    for (const button of ['Add', 'Duplicate', 'Select map 2', 'Delete'])
      await user.find('button', button).click();
    const { maps, weights } = await exported();
    expect(maps.map(({ matrix }) => matrix[0])).toEqual([0.5, 0.5, 0.3, 0.3]);
    expect(weights[0]).toBeCloseTo(0.5, 9);
  });

  it('starts afresh, and takes a name, scales, an angle and a flip', async () => {
    await user.click('New');
    expect(await user.title()).toBe('untitled');
    await user.find('button', 'Rename').press('Enter');
    await user.page.keyboard.insertText(` ${HOSTILE} `);
    await press('Enter');
    await user.click('Select map 1');
    await user.fill('Rotation', 90);
    // Typing passes through 0, which must not lose the angle.
    for (const text of ['0', '0.25']) await user.fill('Scale x', text);
    await user.fill('Scale y', '-1/2');
    expect(await row(1)).toEqual([0, 0.5, 0.25, 0, 0, 0.125, 0.2]);
    await user.click('Flip upside down');
    // The map is turned, and still flips as it is seen: first its y′ changes sign, and then its x′.
    expect((await row(1)).slice(0, 6)).toEqual([0, 0.5, -0.25, 0, 0, 0.375]);
    await user.click('Flip left to right');
    expect((await row(1)).slice(0, 6)).toEqual([0, -0.5, -0.25, 0, 0.5, 0.375]);
    expect((await exported()).name).toBe(HOSTILE);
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

  it('measures the system, and warns when it stops contracting', async () => {
    await user.page.evaluate('requests.countsAll = true');
    await begin();
    await user.page.evaluate('requests.countsAll = false');
    expect([await user.figure('Contractivity'), await user.figure('Similarity dim.')]).toEqual([
      '0.500',
      '1.585',
    ]);
    expect(Number(await user.figure('Box dimension'))).toBeCloseTo(1.585, 1);
    const warning = user.page.getByRole('alert');
    await user.fill('Map 1, a', 1.2);
    await user.settle();
    expect(await warning.textContent()).toContain('no longer contracts');
    await user.fill('Map 1, a', 9);
    await user.settle();
    expect(await warning.textContent()).toContain('no attractor');
    await user.click('Undo');
    await user.settle();
    expect(await warning.count()).toBe(0);
  });

  it('draws a preset by each renderer and in another palette', async () => {
    await user.find('tab', 'Presets').click();
    await user.click('Dragon');
    expect(await exported()).toEqual(preset('dragon'));
    await user.find('tab', 'Style').click();
    const pictures = [];
    for (const method of ['Escape time', 'Hutchinson', 'Chaos game']) {
      await user.click(method, 'radio');
      pictures.push(await user.stage());
    }
    await user.click('Ice');
    const [escapeTime, hutchinson, chaos] = pictures;
    expect(difference(hutchinson, chaos)).toBeGreaterThan(0);
    expect(difference(hutchinson, chaos)).toBeLessThan(difference(escapeTime, chaos) / 4);
    expect(difference(await user.stage(), chaos)).toBeGreaterThan(5);
  });

  it('is as dense after a zoom of a billion', async () => {
    await begin();
    const inked = async () => (await user.stage()).filter((value, i) => i % 4 === 0 && value < 240).length;
    const whole = await inked();
    await user.click('Share');
    await user.hold(undefined);
    await user.page.goto(`${user.page.url()}&view=0.25_0_0.250000001_0.000000001`);
    await user.asked('drawAttractor');
    expect(await user.figure('Zoom')).toBe('1e9×');
    expect(await inked()).toBeGreaterThan(whole / 2);
  });

  it('breeds from the mutation that is picked', async () => {
    await begin();
    await user.click('Breed', 'tab');
    await user.settle();
    await user.click('Mutation 5');
    const child = await exported();
    await user.click('Mutation 5');
    const grandchild = await exported();
    expect(new Set([preset('sierpinski'), child, grandchild].map((system) => writeIfs(system))).size).toBe(3);
    expect(contractivity(grandchild)).toBeLessThan(1);
  });

  it("opens a PNG's system or its picture, measures a collage on that, and improves it by the fit", async () => {
    const { data, ...raw } = (await render(preset('sierpinski'), { size: 96, colour: 'mask' })).image;
    const png = embedSystems(await sharp(data, { raw }).png().toBuffer(), [preset('sierpinski')]);
    await user.bring('drop', 'shape.png', png);
    expect(await exported()).toEqual(preset('sierpinski'));
    await user.click('Use the picture');
    const distance = async () => Number.parseFloat(await user.figure('Collage'));
    const close = await distance();
    await user.drag(await bodyOf(3), [80, 0]);
    const far = await distance();
    expect(far).toBeGreaterThan(close + 8);

    await user.fill('Number of maps', 3);
    await user.find('button', 'Run the fit').click();
    const figure = await user.find('status', 'Collage').elementHandle();
    await user.page.waitForFunction(
      ([figure, far]) => Number.parseFloat(figure.value) < 0.75 * far,
      [figure, far],
    );
    await press('Control+z');
    expect([await distance(), await user.find('button', 'Run the fit').count()]).toEqual([far, 1]);
    await user.click('Remove the picture');
  });

  it('lets the picture be moved and scaled, keeps its place, and lines a fit up again from a file', async () => {
    const distance = async () => Number.parseFloat(await user.figure('Collage'));
    const place = async () => {
      await user.settle();
      return Promise.all(['Left', 'Bottom', 'Width'].map((name) => user.find('textbox', name).inputValue()));
    };
    const layShape = () => user.bring('drop', 'shape.png', SHAPE);
    await begin();
    await user.type('Name', 'Maple');
    await layShape();
    const [left, , width] = await place();
    await user.click('Move and scale it');
    await user.drag(await user.centreOf(user.page.locator('.picture .body')), [30, 0]);
    await user.drag(await handle('corner', 2), [-30, 30]);
    const moved = await place();
    expect([moved[0] - left, width - moved[2]].map(Math.sign)).toEqual([1, 1]);
    await user.page.reload();
    await layShape();
    expect(await place()).toEqual(moved);

    // The second click lands on the button that stops the fit.
    const stop = user.find('button', 'Stop and keep the best');
    await user.hold('fitBackdrop');
    await user.find('button', 'Run the fit').dblclick();
    await user.asked('fitBackdrop');
    await stop.click();
    await user.hold(undefined);
    await user.click('Run the fit');
    await user.page.locator('.title', { hasText: '4 maps' }).waitFor();
    // On a quick machine it has ended by now.
    await stop.evaluateAll((buttons) => buttons[0]?.click());
    const [fitted, { bytes }] = [await distance(), await user.download('.ifs')];
    expect(await user.title()).toBe('Maple');
    await user.click('Remove the picture');
    await user.bring('drop', 'maple.ifs', bytes);
    await layShape();
    expect(await distance()).toBeCloseTo(fitted, 0);
    await user.click('Remove the picture');
  });

  it('imports the entries of a .ifs file, and exports one', async () => {
    const koch = writeIfs({ ...preset('koch'), name: HOSTILE });
    await user.pick('mixed.ifs', `${koch}broken {\n1 2 3\n}\n${writeIfs(preset('fern-3d'))}`);
    expect(await user.title()).toBe(HOSTILE);
    await user.choose('In mixed.ifs', 'broken (cannot be drawn)');
    expect(await user.error()).toContain('"broken" at line');
    expect(String((await user.download('.ifs')).bytes)).toBe(koch);

    const entries = user.find('combobox', 'In mixed.ifs');
    await entries.press('ArrowDown');
    expect(await exported()).toMatchObject({ name: 'fern-3d', maps: preset('fern-3d').maps });
    await entries.press('ArrowUp');
    await user.page.getByRole('alert').waitFor();
    expect(await user.layoutFaults(), 'with an error in sight').toEqual([]);
    await entries.press('ArrowUp');
    expect([await user.title(), await user.page.getByRole('alert').count()]).toEqual([HOSTILE, 0]);
  });

  it('shows where the camera stands, for a system in space that names none', async () => {
    await user.bring('drop', 'space.ifs', writeIfs(preset('fern-3d')));
    await user.click('Style', 'tab');
    const angles = ['Yaw', 'Pitch'].map((name) => user.find('slider', name).inputValue());
    expect((await Promise.all(angles)).map(Number)).toEqual(DEFAULT_CAMERA);
  });

  it('opens flames to view and save, in front of the design', async () => {
    const file = `<flames>${flameOf('odd', 'unheard_of')}${flameOf('ember', 'swirl')}</flames>`;
    await begin('koch');
    await user.bring('drop', 'two.flame', file);
    expect(await user.title()).toBe('ember');
    const stage = await user.stage();
    expect(stage.filter((red, i) => i % 4 === 0 && red > stage[i + 2] + 50).length).toBeGreaterThan(100);
    await user.choose('In two.flame', 'odd (cannot be drawn)');
    expect(await user.page.getByRole('alert').textContent()).toContain('unheard_of');

    const { name, bytes } = await user.download('PNG', '48 × 32');
    const { image } = await renderFlame(readFlames(file)[1].flame);
    expect([name, new Uint8Array(await sharp(bytes).raw().toBuffer())]).toEqual(['ember.png', image.data]);
    await user.click('Clear', 'radio');
    await user.bring('drop', 'ember.png', (await user.download('PNG', '48 × 32')).bytes);
    expect(await user.title()).toBe('ember');
    await user.bring('drop', 'odd.flame', flameOf('odd', 'swirl="1" unheard_of'));
    await user.click('Draw without it');
    expect([await user.title(), await user.page.getByRole('note').textContent()]).toEqual([
      'odd',
      expect.stringContaining('unheard_of'),
    ]);

    await user.hold('flamePng');
    for (const button of ['PNG', '48 × 32', 'Back to the design']) await user.click(button);
    await user.find('progressbar', 'Drawing the PNG').waitFor();
    await user.click('Cancel');
    expect(await exported()).toEqual(preset('koch'));
  });

  it('keeps the work through a bad file or link', async () => {
    await begin('koch');
    await user.bring('drop', 'bad.json', '{"maps": [');
    expect(await user.error()).toContain('bad.json: the JSON is not valid');
    await user.page.goto(new URL('#design?system=eyJtYX', user.page.url()).href);
    expect(await user.error()).toContain('This link cannot be opened: its system is damaged');
    expect(await exported()).toEqual(preset('koch'));
  });

  it('keeps the design, its style and its steps through a reload, and on a later visit', async () => {
    await begin('koch');
    await user.click('Share');
    await user.fill('Map 1, b', 0.125);
    // The address still holds the design before that edit, or has only just caught up.
    await user.page.reload();
    await user.settle();
    expect((await row(1))[1]).toBe(0.125);
    await user.click('Undo');
    expect(await exported()).toEqual(preset('koch'));

    await user.click('Style', 'tab');
    await user.click('Dark', 'radio');
    await user.page.evaluate(() => sessionStorage.clear());
    await user.page.goto(new URL('?again#design', user.page.url()).href);
    expect(await exported()).toEqual(preset('koch'));
    expect((await user.stage([0, 0, 1, 1]))[0]).toBeLessThan(30);
  });

  it('shares a link, which opens on a phone in the dark with every control labelled and in reach', async () => {
    await user.click('Style', 'tab');
    await user.click('Auto', 'radio');
    await begin('fern');
    await user.fill('Map 1, b', 0.125);
    await user.click('Zoom in');
    await user.click('Share');
    const link = await user.page.evaluate(() => navigator.clipboard.readText());
    const friend = await visit(link, {
      viewport: PHONES[0],
      deviceScaleFactor: 0.5,
      hasTouch: true,
      colorScheme: 'dark',
    });
    expect(await exported(friend)).toEqual(await exported());
    expect(Number.parseFloat(await friend.figure('Zoom'))).toBeGreaterThan(1.2);
    expect(Math.max(...(await friend.stage([0, 0, 1, 1])).subarray(0, 3))).toBeLessThan(30);
    expect(await friend.find('button', 'Undo').isDisabled(), 'with nothing to go back to').toBe(true);

    await friend.click('Show everything');
    for (const [index, tab] of ['Maps', 'Collage', 'Style'].entries()) {
      await friend.page.setViewportSize(PHONES[index]);
      await friend.click(tab, 'tab');
      await friend.settle();
      expect(await friend.layoutFaults(), tab).toEqual([]);
    }

    await friend.click('Maps', 'tab');
    const cell = friend.find('textbox', 'Map 1, b');
    expect(await cell.evaluate((input) => [getComputedStyle(input).fontSize, input.inputMode])).toEqual([
      '16px',
      'decimal',
    ]);
    await cell.tap();
    await friend.find('button', 'Change the sign').tap();
    expect((await friend.table())[0][1]).toBe(-0.125);
    await friend.bring('drop', 'empty.ifs', '');
    expect(await friend.layoutFaults(), 'with an error in sight').toEqual([]);
    await friend.page.close();
  });
}
