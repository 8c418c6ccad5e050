// Takes the screenshot of the studio, with both workspaces side by side: npx tsx scripts/docs-images/studio.ts
import type { Page } from 'playwright-core';
import sharp from 'sharp';
import { launchChromium, settled, startStudio } from '../../test/support/studio.js';

const OUTPUT = 'docs/images/studio.png';
const WINDOW = { width: 1040, height: 900 };
const GAP = 16;

async function showCompress(page: Page): Promise<void> {
  for (const name of ['Classic', 'Nothing', 'Luma']) await page.getByRole('radio', { name }).check();
  await page.getByRole('group', { name: 'Smallest range block' }).getByLabel('4', { exact: true }).check();
  await page.getByRole('radio', { name: 'A tolerance' }).check();
  await page.getByLabel('RMS collage error', { exact: true }).fill('3');
  await page.getByRole('heading', { name: 'Encode' }).click();
  await page.getByRole('application').hover({ position: { x: 480, y: 330 } });
  await page.mouse.wheel(0, -160);
  await settled(page);
  await page.mouse.move(262, 385);
}

const { url, server } = await startStudio();
const browser = await launchChromium();
try {
  const shots: Buffer[] = [];
  for (const workspace of ['compress', 'design']) {
    const page = await browser.newPage({
      viewport: WINDOW,
      colorScheme: workspace === 'design' ? 'dark' : 'light',
    });
    await page.goto(`${url}#${workspace}`);
    await settled(page);
    if (workspace === 'compress') await showCompress(page);
    await settled(page);
    shots.push(await page.screenshot());
  }
  const joined = await sharp(shots, { join: { across: 2, shim: GAP, background: '#8890a0' } })
    .png()
    .toBuffer();
  await sharp(joined).removeAlpha().png({ compressionLevel: 9, adaptiveFiltering: true }).toFile(OUTPUT);
} finally {
  await browser.close();
  server.kill();
}
