// fic/web as it is built, in each browser. One file, so that each browser starts once.
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { BROWSERS, describeIn, openBrowser } from './browsers.js';
import { describeDecoding } from './decoding.js';
import { makeFiles } from './files.js';
import { describeLoading } from './loading.js';
import { describeLooks } from './looks.js';
import { startSite } from './site.js';

const world = {};
beforeAll(async () => {
  world.files = await makeFiles();
  world.site = await startSite(world.files);
});
afterAll(() => world.site?.stop());

for (const name of Object.keys(BROWSERS)) {
  describeIn(name, 'fic/web', () => {
    const faults = [];
    beforeAll(async () => {
      Object.assign(world, await openBrowser(name));
      // Firefox reports what a policy blocks as an error of the page.
      world.page.on(
        'pageerror',
        ({ message }) => /^Content-Security-Policy/.test(message) || faults.push(message),
      );
      await world.page.setViewport({ width: 400, height: 300, deviceScaleFactor: 2 });
      world.visit = (path) => {
        world.site.asked.length = 0;
        return world.page.goto(`${world.site.url}/${path}`);
      };
      // A new page costs more than most tests, so they share this one, unless another test has left it.
      world.clear = async () => {
        if (!world.page.url().endsWith('/blank.html')) await world.visit('blank.html');
        await world.page.evaluate(() => document.body.replaceChildren());
      };
    });
    afterEach(() => expect(faults.splice(0)).toEqual([]));
    afterAll(() => world.browser?.close());

    describeLooks(world);
    describeDecoding(world);
    describeLoading(world, name);
  });
}
