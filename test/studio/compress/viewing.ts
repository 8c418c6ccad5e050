import { expect, it } from 'vitest';
import { decode } from '../../../packages/codec/src/index.js';
import { difference } from '../../support/sample.js';
import { PHONES, WINDOW } from '../browser.js';
import { bytesIn, pixelsOf, pngOf } from '../files.js';

export function describeViewing(user) {
  it('fits a phone either way up, with Download in sight', async () => {
    for (const size of [...PHONES, WINDOW]) {
      await user.page.setViewportSize(size);
      await user.settle();
      expect(await user.layoutFaults(), JSON.stringify(size)).toEqual([]);
    }
  });

  it.each(['JPEG', 'WebP'])('wipes against a %s of the same size', async (format) => {
    await user.fill('Quality', 85);
    await user.click(format, 'radio');
    expect(bytesIn(await user.figure(format)) / bytesIn(await user.figure('After'))).toBeCloseTo(1, 0.6);
    expect(Number(await user.figure('SSIMULACRA 2', user.find('group', format)))).toBeGreaterThan(0);

    const [wipe, left] = [user.find('slider', 'Wipe'), [60, 130, 100, 100]];
    const before = await user.stage(left);
    await user.drag(await user.centreOf(wipe), [-200, 0]);
    expect(difference(before, await user.stage(left))).toBeGreaterThan(0.5);
    await user.drag(await user.centreOf(wipe), [200, 0]);
    expect(await user.stage(left)).toEqual(before);
    await wipe.press('Home');
    expect(difference(before, await user.stage(left))).toBeGreaterThan(0.5);
  });

  it('shows the very pixels at 1:1, and decodes a closer view from the maps', async () => {
    await user.click('Nothing', 'radio');
    await user.click('1:1');
    expect(await user.figure('Zoom')).toBe('1×');
    const { width, height } = await user.find('application', 'Picture').boundingBox();
    const place = [Math.floor((width - 96) / 2), Math.floor((height - 64) / 2), 96, 64];
    expect(await user.stage(place)).toEqual(await pixelsOf(await decode(await user.downloadFic())));

    await user.click('Show everything');
    const middle = [140, 100, 150, 150];
    const enlarged = await user.stage(middle);
    await user.click('Plain pixels', 'radio');
    const plain = await user.stage(middle);
    await user.click('Detail from the maps', 'radio');
    expect(difference(enlarged, plain)).toBeGreaterThan(0.2);
    expect(difference(enlarged, plain)).toBeLessThan(6);

    await user.drag([200, 200], [-40, 0]);
    expect(difference(await user.stage([100, 100, 150, 150]), enlarged)).toBeLessThan(1);
  });

  it('scrubs from any start to the same picture', async () => {
    await user.click('Nothing', 'radio');
    await user.click('1:1');
    const middle = [200, 165, 40, 40];
    const end = await user.stage(middle);
    const slider = user.find('slider', 'Iteration');

    await user.choose('Start from', 'White');
    await user.fill('Iteration', 0);
    expect(new Set(await user.stage(middle))).toEqual(new Set([255]));

    const red = pngOf({ width: 1, height: 1, channels: 3, data: Uint8Array.of(200, 0, 0) });
    await user.pick('red.png', red, () => user.choose('Start from', 'A picture…'));
    await user.fill('Iteration', 0);
    expect(difference((await user.stage(middle)).subarray(0, 3), [200, 0, 0])).toBeLessThan(2);

    await user.fill('Iteration', Number(await slider.getAttribute('max')) - 1);
    await user.click('Play the iterations');
    await user.find('button', 'Play the iterations').waitFor();
    expect(difference(await user.stage(middle), end)).toBeLessThan(1);
    expect(await slider.inputValue()).toBe(await slider.getAttribute('max'));
  });
}
