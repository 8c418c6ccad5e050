// The attractor on the stage, and its figures.
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { preset, readSystems, writeIfs } from '../../../packages/ifs-core/src/index.js';
import { DEFAULT_CAMERA } from '../../../packages/ifs-core/src/internal.js';
import { difference } from '../../support/sample.js';

export function describeDrawing(user) {
  it('keeps the attractor on the stage when a drag pushes it off, and whole in a PNG that carries it', async () => {
    await user.begin(preset('fern'));
    const borderOf = (rgba, width) =>
      rgba.filter((_, i) => i < 4 * width || i >= rgba.length - 4 * width || ((i >> 2) + 1) % width < 2);
    const width = await user.page.locator('.surface canvas').evaluate((canvas) => canvas.width);
    await user.drag((await user.bodyOf(2)).with(1, 150), [40, -30]);
    expect(new Set(borderOf(await user.stage(), width))).toEqual(new Set([255]));

    await user.click('Zoom in');
    const { name, bytes } = await user.download('PNG', '512 pixels');
    const { data, info } = await sharp(bytes).raw().toBuffer({ resolveWithObject: true });
    expect([name, Math.max(info.width, info.height)]).toEqual(['fern.png', 512]);
    expect(new Set(borderOf(data, info.width))).toEqual(new Set([255]));
    expect(new Set(data).size).toBeGreaterThan(50);
    expect(readSystems(bytes)[0].system).toEqual(await user.exported());

    await user.click('PNG');
    await user.click('What is in view', 'radio');
    const close = await sharp((await user.download('512 pixels')).bytes)
      .raw()
      .toBuffer({ resolveWithObject: true });
    expect(new Set(borderOf(close.data, close.info.width)).size).toBeGreaterThan(1);
  });

  it('measures the system, and warns when it stops contracting', async () => {
    await user.page.evaluate('requests.countsAll = true');
    await user.begin(preset('sierpinski'));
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
    expect(await user.exported()).toEqual(preset('dragon'));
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
    await user.begin(preset('sierpinski'));
    const inked = async () => (await user.stage()).filter((value, i) => i % 4 === 0 && value < 240).length;
    const whole = await inked();
    await user.click('Share');
    await user.hold(undefined);
    await user.page.goto(`${user.page.url()}&view=0.25_0_0.250000001_0.000000001`);
    await user.asked('drawAttractor');
    expect(await user.figure('Zoom')).toBe('1e9×');
    expect(await inked()).toBeGreaterThan(whole / 2);
  });

  it('shows where the camera stands, for a system in space that names none', async () => {
    await user.bring('drop', 'space.ifs', writeIfs(preset('fern-3d')));
    await user.click('Style', 'tab');
    const angles = ['Yaw', 'Pitch'].map((name) => user.find('slider', name).inputValue());
    expect((await Promise.all(angles)).map(Number)).toEqual(DEFAULT_CAMERA);
  });
}
