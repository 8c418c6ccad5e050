// New pictures a second while a map is dragged in the studio, in headless Chromium with no graphics card:
// npx tsx bench/studio.ts
import { fileURLToPath } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { table } from '../packages/cli/src/terminal/text.js';
import { preset, writeJson } from '../packages/ifs-core/src/index.js';
import { launchChromium, settled, startStudio } from '../test/support/studio.js';

const WINDOW = { width: 1360, height: 820 };
const DRAG = { seconds: 4, radius: 30 };
const CASES = [
  ['Fern', 'Chaos game'],
  ['Sierpinski', 'Chaos game'],
  ['Dragon', 'Chaos game'],
  ['Carpet', 'Chaos game'],
  ['Tangle', 'Chaos game'],
  ['Fern', 'Hutchinson'],
  ['Sierpinski', 'Hutchinson'],
  ['Sierpinski', 'Escape time'],
  ['Dragon', 'Escape time'],
];

/** What a fit tends to find: large maps that overlap and hardly contract. Their attractor is the slowest to bound. */
const TANGLE = `
   0.646 -0.166  0.014  0.861  0.346 -0.026
  -0.15   0.036 -0.34  -0.202  0.393  0.74
  -0.021  0.756 -0.59  -0.189  0.054  0.363
   0.412 -0.766  0.723  0.245  0.416 -0.243`;

type Counts = Record<'frames' | 'pictures' | 'pixels' | 'seconds', number>;

async function choose(page: Page, name: string, method: string): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open' }).click();
  const text = name === 'Tangle' ? TANGLE : writeJson(preset(name));
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await page.getByRole('tab', { name: 'Style' }).click();
  await page.getByRole('radio', { name: method }).check();
  await page.getByRole('tab', { name: 'Maps' }).click();
  await settled(page);
}

async function drag(page: Page): Promise<Counts> {
  const box = await page.getByRole('button', { name: 'Map 2', exact: true }).boundingBox();
  if (!box) throw new Error('Map 2 is not on the stage.');
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  const counts: Counts = await page.evaluate(`dragFor(${JSON.stringify({ ...DRAG, x, y })})`);
  await page.mouse.up();
  if (counts.pictures < 2) throw new Error('The attractor did not follow the drag.');
  return counts;
}

/** Over all the browser's processes. Unlike the rates, this says something on a busy machine too. */
async function cpuSeconds(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return processInfo.reduce((total, { cpuTime }) => total + cpuTime, 0);
}

const { url, server } = await startStudio();
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: WINDOW });
  await page.addInitScript({ path: fileURLToPath(new URL('support/drag.js', import.meta.url)) });
  await page.goto(`${url}#design`);
  const rows = [
    ['system', 'renderer', 'pictures/s', 'page frames/s', 'share', 'kilopixels', 'CPU ms a picture'],
  ];
  for (const [name, method] of CASES) {
    await choose(page, name, method);
    const before = await cpuSeconds(browser);
    const { frames, pictures, pixels, seconds } = await drag(page);
    const cpuMs = 1000 * ((await cpuSeconds(browser)) - before);
    const rates = [pictures, frames].map((count) => (count / seconds).toFixed(1));
    rows.push([
      name,
      method,
      ...rates,
      (pictures / frames).toFixed(2),
      (pixels / pictures / 1e3).toFixed(0),
      (cpuMs / pictures).toFixed(1),
    ]);
  }
  console.log(table(rows).join('\n'));
} finally {
  await browser.close();
  server.kill();
}
