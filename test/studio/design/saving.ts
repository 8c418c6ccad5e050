// Nothing that the user has made is lost.
import { readFileSync } from 'node:fs';
import { afterEach, expect, it } from 'vitest';
import { polygonGame, preset, readSystems, writeIfs } from '../../../packages/ifs-core/src/index.js';
import { writeLink } from '../../../packages/studio/src/client/design/link.js';
import { DEFAULT_STYLE } from '../../../packages/studio/src/shared/design.js';
import type { User } from '../user.js';

export function describeSaving(visit) {
  let user: User;
  /** A browser that has never seen the studio. */
  async function arrive(options) {
    user = await visit('#design', { blind: true, deviceScaleFactor: 0.1, ...options });
  }
  afterEach(() => user.page.context().close());

  async function listed(who = user) {
    await who.click('Saved', 'tab');
    await who.settle();
    return who.page.locator('.designs input').evaluateAll((fields) => fields.map(({ value }) => value));
  }

  it('lists a design through browsing, a large system and a reload, to open, rename and delete', async () => {
    await arrive();
    await user.type('Name', 'Oops', 'Escape');
    expect([await user.title(), await listed()]).toEqual(['fern', []]);
    await user.click('Maps', 'tab');
    await user.type('Map 2, b', '0.06');
    // The name is never confirmed.
    await user.type('Name', 'Mine', null);
    await user.page.reload();
    const mine = await user.exported();
    expect([mine.name, mine.maps[1].matrix[1]]).toEqual(['Mine', 0.06]);

    await user.bring('drop', 'two.ifs', ['cantor', 'koch'].map((name) => writeIfs(preset(name))).join(''));
    await user.choose('In two.ifs', 'koch');
    await user.begin({ ...polygonGame(568), name: 'large' });
    await user.type('Name', 'Large');
    await user.click('New');
    await user.settle();
    await user.page.reload();
    expect(await listed()).toEqual(['Large', 'Mine']);
    await user.click('Open Mine');
    expect(await user.exported()).toEqual(mine);

    await user.page.locator('.designs input').last().fill('Bracken');
    await user.click('Delete Large');
    expect([await user.title(), await listed()]).toEqual(['Bracken', ['Bracken']]);
    await user.click('Bring it back');
    expect(await listed()).toEqual(['Large', 'Bracken']);
  });

  it("keeps a design from a link, from breeding and from Undo past it, and takes back a link's style", async () => {
    await arrive();
    await user.type('Name', 'Mine');
    const [mine, look] = [await user.exported(), await user.stage([0, 0, 1, 1])];
    for (const system of [preset('koch'), mine]) {
      await user.hold(undefined);
      await user.page.goto(
        new URL(
          `#design?${writeLink({ system, style: { ...DEFAULT_STYLE, background: 'dark' } })}`,
          user.page.url(),
        ).href,
      );
      await user.asked('drawAttractor');
      expect(await user.stage([0, 0, 1, 1])).not.toEqual(look);
      await user.click('Undo');
    }
    await user.page.reload();
    expect([await user.exported(), await user.stage([0, 0, 1, 1])]).toEqual([mine, look]);

    await user.click('Breed', 'tab');
    for (const _ of ['child', 'grandchild']) {
      await user.settle();
      await user.click('Mutation 1');
    }
    await user.settle();
    await user.type('Name', 'Bred');
    // Back through the name and both mutations, and then through the first name, to the stock fern.
    for (let step = 0; step < 4; step++) await user.click('Undo');
    expect(await user.title()).toBe('fern');
    await user.click('New');
    expect(await listed()).toEqual(['Bred', 'Mine']);
    await user.click('Open Mine');
    expect(await user.exported()).toEqual(mine);
  });

  it('keeps both versions when two tabs change one design', async () => {
    await arrive();
    await user.type('Name', 'First');
    const other = await visit('#design', { beside: user, blind: true });
    await other.type('Name', 'Second');
    await user.page.getByText('Another tab').waitFor();
    expect((await listed()).sort()).toEqual(['First', 'Second']);

    // Here the other tab has only opened the design, and is behind when it comes to edit it.
    await listed(other);
    await other.click('Open First');
    await other.settle();
    await user.type('Name', 'Third');
    await other.page.getByRole('button', { name: 'Open Third' }).waitFor();
    await other.type('Name', 'Fourth');
    expect((await listed(other)).sort()).toEqual(['Fourth', 'Second', 'Third']);
  });

  it('says that a design is not saved when the store is full, and saves it once there is room', async () => {
    await arrive();
    await user.type('Name', 'Spare');
    await user.click('New');
    await user.settle();
    await user.type('Name', 'Mine');
    await user.page.evaluate(() => {
      localStorage.removeItem('fic-steps');
      for (let size = 2 ** 22; size >= 1; size /= 2) {
        try {
          localStorage.setItem(size, 'x'.repeat(size));
        } catch {}
      }
    });
    await user.click('Add');
    expect(await user.page.getByRole('alert').textContent()).toContain('not saved');
    expect(await listed()).toEqual(['Mine', 'Spare']);
    await user.click('Delete Spare');
    await user.page.locator('.designs li', { hasText: '4 maps' }).waitFor();
    expect(await user.page.getByRole('alert').count()).toBe(0);
  });

  it('opens all that release 1 stored', async () => {
    const store = JSON.parse(readFileSync('fixtures/studio-1.json', 'utf8'));
    const { states, at } = JSON.parse(store['fic-design']);
    const systems = states.map(({ system }) => readSystems(system)[0].system);
    const fill = (store) =>
      localStorage.length || [localStorage, sessionStorage].map((each) => Object.assign(each, store));
    await arrive({ prepare: (page) => page.addInitScript(fill, store) });
    await user.page.reload();
    expect(await user.exported()).toEqual(systems[at]);
    expect(await listed()).toEqual(expect.arrayContaining(['Bracken', 'Kōch & “co”']));
    await user.click('Redo');
    expect(await user.exported()).toEqual(systems[at + 1]);

    const checked = () => user.page.locator('.panel label:has(:checked)').allTextContents();
    await user.click('Style', 'tab');
    expect([await checked(), await user.find('slider', 'Steps').inputValue()]).toEqual([
      ['Hutchinson', 'Density', 'Dark'],
      '4',
    ]);
    await user.hold('drawLandscape');
    await user.click('Compress', 'tab');
    expect(await checked()).toEqual(expect.arrayContaining(['A size', 'PSNR', 'Plain pixels']));
    expect([
      await user.find('textbox', 'Target size').inputValue(),
      await user.find('button', 'Light theme').count(),
    ]).toEqual(['1.2', 1]);
  });
}
