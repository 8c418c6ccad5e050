// Designs and flames that come and go as files and links.
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { readFlames, renderFlame } from '../../../packages/ifs-core/src/flame/index.js';
import { preset, writeIfs } from '../../../packages/ifs-core/src/index.js';
import { writeLink } from '../../../packages/studio/src/client/design/link.js';
import { DEFAULT_STYLE } from '../../../packages/studio/src/shared/design.js';
import { PHONES } from '../browser.js';
import { flameOf, HOSTILE } from '../files.js';

export function describeSharing(user, visit) {
  it('imports the entries of a .ifs file, and exports one', async () => {
    const koch = writeIfs({ ...preset('koch'), name: HOSTILE });
    await user.pick('mixed.ifs', `${koch}broken {\n1 2 3\n}\n${writeIfs(preset('fern-3d'))}`);
    expect(await user.title()).toBe(HOSTILE);
    await user.choose('In mixed.ifs', 'broken (cannot be drawn)');
    expect(await user.error()).toContain('"broken" at line');
    expect(String((await user.download('.ifs')).bytes)).toBe(koch);

    const entries = user.find('combobox', 'In mixed.ifs');
    await entries.press('ArrowDown');
    expect(await user.exported()).toMatchObject({ name: 'fern-3d', maps: preset('fern-3d').maps });
    await entries.press('ArrowUp');
    await user.page.getByRole('alert').waitFor();
    expect(await user.layoutFaults(), 'with an error in sight').toEqual([]);
    await entries.press('ArrowUp');
    expect([await user.title(), await user.page.getByRole('alert').count()]).toEqual([HOSTILE, 0]);
  });

  it('opens flames to view and save, in front of the design', async () => {
    const file = `<flames>${flameOf('odd', 'unheard_of')}${flameOf('ember', 'swirl')}</flames>`;
    await user.begin(preset('koch'));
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
    expect(await user.exported()).toEqual(preset('koch'));
  });

  it('keeps the work through a bad file or link', async () => {
    await user.begin(preset('koch'));
    await user.bring('drop', 'bad.json', '{"maps": [');
    expect(await user.error()).toContain('bad.json: the JSON is not valid');
    await user.page.goto(new URL('#design?system=eyJtYX', user.page.url()).href);
    expect(await user.error()).toContain('This link cannot be opened: its system is damaged');
    expect(await user.exported()).toEqual(preset('koch'));
  });

  it('opens a link that is followed just before the address catches up with an edit', async () => {
    await user.begin(preset('koch'));
    const address = `#design?${writeLink({ system: preset('dragon'), style: DEFAULT_STYLE })}`;
    await user.page.getByLabel('Map 1, b', { exact: true }).evaluate(async (cell, address) => {
      Object.assign(cell, { value: '0.125' }).dispatchEvent(new Event('input'));
      // As a browser follows it, but with the event held back for longer than the page waits.
      history.pushState(null, '', address);
      await new Promise((resolve) => setTimeout(resolve, 500));
      dispatchEvent(new Event('hashchange'));
    }, address);
    expect(await user.exported()).toEqual(preset('dragon'));
  });

  it('keeps the design, its style and its steps through a reload, and on a later visit', async () => {
    await user.begin(preset('koch'));
    await user.click('Share');
    await user.fill('Map 1, b', 0.125);
    // The address still holds the design before that edit, or has only just caught up.
    await user.page.reload();
    await user.settle();
    expect((await user.row(1))[1]).toBe(0.125);
    await user.click('Undo');
    expect(await user.exported()).toEqual(preset('koch'));

    await user.click('Style', 'tab');
    await user.click('Dark', 'radio');
    await user.page.evaluate(() => sessionStorage.clear());
    await user.page.goto(new URL('?again#design', user.page.url()).href);
    expect(await user.exported()).toEqual(preset('koch'));
    expect((await user.stage([0, 0, 1, 1]))[0]).toBeLessThan(30);
  });

  it('shares a link, which opens on a phone in the dark with every control labelled and in reach', async () => {
    await user.begin(preset('fern'));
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
    expect(await friend.exported()).toEqual(await user.exported());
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
