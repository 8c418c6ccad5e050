// A picture behind the design, and the fit.
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { embedSystems, preset, render } from '../../../packages/ifs-core/src/index.js';
import { SHAPE } from '../files.js';

export function describeCollage(user) {
  it("opens a PNG's system or its picture, measures a collage on that, and improves it by the fit", async () => {
    const { data, ...raw } = (await render(preset('sierpinski'), { size: 96, colour: 'mask' })).image;
    const png = embedSystems(await sharp(data, { raw }).png().toBuffer(), [preset('sierpinski')]);
    await user.bring('drop', 'shape.png', png);
    expect(await user.exported()).toEqual(preset('sierpinski'));
    await user.click('Use the picture');
    const distance = async () => Number.parseFloat(await user.figure('Collage'));
    const close = await distance();
    await user.drag(await user.bodyOf(3), [80, 0]);
    const far = await distance();
    expect(far).toBeGreaterThan(close + 8);

    await user.fill('Number of maps', 3);
    await user.find('button', 'Run the fit').click();
    const figure = await user.find('status', 'Collage').elementHandle();
    await user.page.waitForFunction(
      ([figure, far]) => Number.parseFloat(figure.value) < 0.75 * far,
      [figure, far],
    );
    await user.press('Control+z');
    expect([await distance(), await user.find('button', 'Run the fit').count()]).toEqual([far, 1]);
  });

  it('lets the picture be moved and scaled, keeps its place, and lines a fit up again from a file', async () => {
    const distance = async () => Number.parseFloat(await user.figure('Collage'));
    const place = async () => {
      await user.settle();
      return Promise.all(['Left', 'Bottom', 'Width'].map((name) => user.find('textbox', name).inputValue()));
    };
    const layShape = () => user.bring('drop', 'shape.png', SHAPE);
    await user.begin(preset('sierpinski'));
    await user.type('Name', 'Maple');
    await layShape();
    const [left, , width] = await place();
    await user.click('Move and scale it');
    await user.drag(await user.centreOf(user.page.locator('.picture .body')), [30, 0]);
    await user.drag(await user.handle('corner', 2), [-30, 30]);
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
    // The fit is random and was cut short, so another place may happen to be closer still.
    expect(await distance()).toBeLessThan(fitted + 0.5);
  });
}
