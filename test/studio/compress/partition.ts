import { expect, it } from 'vitest';
import { decode, encode, readMaps } from '../../../packages/codec/src/index.js';
import { difference, samplePicture } from '../../support/sample.js';
import { PHONES } from '../browser.js';
import { ficOf } from '../files.js';

export function describePartition(user) {
  /** What the inspector says of a pixel, at 1:1. */
  async function factsAt({ x, y }, picture) {
    const stage = await user.find('application', 'Picture').boundingBox();
    await user.page.mouse.move(
      stage.x + Math.floor((stage.width - picture.width) / 2) + x,
      stage.y + Math.floor((stage.height - picture.height) / 2) + y,
    );
    await user.settle();
    return user.page.getByRole('definition').allTextContents();
  }
  const placeOf = ({ x, y, width, height }) => `${width} × ${height} at ${x}, ${y}`;

  it.each(['mean', 'offset'])(
    "shows a classic block's domain where it lies, and its map in the %s form",
    async (form) => {
      const grey = samplePicture(96, 64, 1);
      const { bytes } = await encode(grey, { block: 8, form });
      await user.bring('drop', 'a.fic', bytes);
      await user.click('Grey', 'radio');
      await user.click('1:1');
      // Only a quarter turn differs from its inverse.
      const block = readMaps(bytes)[0].blocks.find(
        ({ map }) => map?.isometry === 5 && Math.abs(map.contrast) > 0.4,
      );
      const [range, domain, turn, formula] = await factsAt(block, grey);
      expect([range, domain, turn]).toEqual([
        placeOf(block),
        placeOf(block.map.domain),
        'turned 90° clockwise',
      ]);

      // What the page draws and says is enough to make the block's pixels again.
      const cornersOf = async (part) =>
        (await user.page.locator(`polygon.${part}`).getAttribute('points'))
          .split(' ')
          .map((point) => point.split(',').map(Number));
      const [[origin], [from, right, , below]] = [await cornersOf('range'), await cornersOf('domain')];
      const { data } = await decode(bytes, { filter: false });
      const shrunk = Array.from({ length: 64 }, (_, i) => {
        const [u, v] = [((i % 8) + 0.5) / 8, ((i >> 3) + 0.5) / 8];
        const [x, y] = [block.x, block.y].map((start, k) =>
          Math.round(start - origin[k] + from[k] + u * (right[k] - from[k]) + v * (below[k] - from[k])),
        );
        return (
          (data[96 * y + x] + data[96 * y + x - 1] + data[96 * (y - 1) + x] + data[96 * (y - 1) + x - 1]) / 4
        );
      });
      const [level, contrast] = formula
        .replaceAll('−', '-')
        .replace(/([+-]) /, '$1')
        .split(' ')
        .map(Number);
      const mean = formula.includes('mean D') ? shrunk.reduce((sum, value) => sum + value) / 64 : 0;
      const drawn = shrunk.map((value) => level + contrast * (value - mean));
      expect(
        difference(
          drawn,
          drawn.map((_, i) => data[96 * (block.y + (i >> 3)) + block.x + (i % 8)]),
        ),
      ).toBeLessThan(1);
    },
  );

  it("keeps a block's facts clear of the block, on a phone", async () => {
    await user.page.setViewportSize(PHONES[1]);
    await user.bring('drop', 'a.fic', await ficOf({ block: 8 }));
    await user.click('Luma', 'radio');
    await user.settle();
    const stage = await user.find('application', 'Picture').boundingBox();
    for (const share of [0.25, 0.45, 0.55, 0.7]) {
      await user.page.mouse.move(60, stage.y + share * stage.height);
      await user.settle();
      const [block, facts] = await Promise.all(
        ['polygon.range', '.facts'].map((part) => user.page.locator(part).boundingBox()),
      );
      expect(
        Math.max(block.y - facts.y - facts.height, facts.y - block.y - block.height),
        `${share}`,
      ).toBeGreaterThan(-4);
    }
  });

  it("tints a lossless file's copies, and says that its other samples are in no block", async () => {
    const half = samplePicture(64, 32, 1).data;
    const twice = { width: 64, height: 64, channels: 1, data: Uint8Array.from([...half, ...half]) };
    const { bytes } = await encode(twice, { lossless: true });
    await user.bring('drop', 'a.fic', bytes);
    await user.click('Grey', 'radio');
    await user.click('1:1');
    const [{ blocks }] = readMaps(bytes);
    const copy = blocks.at(-1);
    expect(await factsAt({ x: 0, y: 0 }, twice)).toEqual(['0, 0', expect.stringContaining('no block')]);
    expect(await factsAt(copy, twice)).toEqual([
      placeOf(copy),
      placeOf(copy.map.domain),
      expect.stringContaining('copy'),
    ]);
    expect(await user.page.getByRole('listitem').allTextContents()).toEqual([
      `${blocks.length} copied from earlier in the picture`,
    ]);
    const stage = await user.stage();
    expect(stage.some((red, i) => i % 4 === 0 && stage[i + 1] > red + 50)).toBe(true);
  });
}
