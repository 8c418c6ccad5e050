// New pictures a second while a map is dragged in the studio, in headless Chromium with no graphics card:
// npx tsx bench/studio.ts
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { table } from '../packages/cli/src/terminal/text.js';
import { launchChromium, settled, startStudio } from '../test/support/studio.js';

const WINDOW = { width: 1360, height: 820 };
const DRAG = { seconds: 4, radius: 30 };
const CASES = [
  ['Fern', 'Chaos game'],
  ['Sierpinski', 'Chaos game'],
  ['Dragon', 'Chaos game'],
  ['Carpet', 'Chaos game'],
  ['Fern', 'Hutchinson'],
  ['Sierpinski', 'Hutchinson'],
  ['Sierpinski', 'Escape time'],
  ['Dragon', 'Escape time'],
];

type Counts = Record<'frames' | 'pictures' | 'pixels' | 'seconds', number>;

async function choose(page: Page, preset: string, method: string): Promise<void> {
  await page.getByRole('tab', { name: 'Presets' }).click();
  await page.getByRole('button', { name: preset, exact: true }).click();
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

const { url, server } = await startStudio();
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: WINDOW });
  await page.addInitScript({ path: fileURLToPath(new URL('support/drag.js', import.meta.url)) });
  await page.goto(`${url}#design`);
  const rows = [['system', 'renderer', 'pictures/s', 'page frames/s', 'share', 'kilopixels a picture']];
  for (const [preset, method] of CASES) {
    await choose(page, preset, method);
    const { frames, pictures, pixels, seconds } = await drag(page);
    const rates = [pictures, frames].map((count) => (count / seconds).toFixed(1));
    rows.push([
      preset,
      method,
      ...rates,
      (pictures / frames).toFixed(2),
      (pixels / pictures / 1e3).toFixed(0),
    ]);
  }
  console.log(table(rows).join('\n'));
} finally {
  await browser.close();
  server.kill();
}
