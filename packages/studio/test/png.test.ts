import { readdirSync, readFileSync } from 'node:fs';
import { parseImage } from '@fic/images';
import { describeImage, interpret, plainLayout } from '@fic/images/colour';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { corpusPath, describeCorpus } from '../../../test/support/corpus.js';
import { samplePicture } from '../../../test/support/sample.js';
import { readPngSamples } from '../src/worker/open/png-samples.js';

async function expectCommandsPicture(file, name) {
  const described = await describeImage(file);
  const samples = await readPngSamples(file, described.orientation);
  const ours = await interpret({ ...described, ...samples, ...plainLayout(samples.channels) });
  const theirs = await parseImage(file);
  expect({ ...ours, data: Buffer.from(ours.data) }, name).toEqual({
    ...theirs,
    data: Buffer.from(theirs.data),
  });
}

function image() {
  const { data, ...raw } = samplePicture(5, 3, 4);
  return sharp(data, { raw });
}

it.each([2, 3, 4, 5, 6, 7, 8])(
  'turns a PNG of orientation %i upright, as the command does',
  async (orientation) => {
    await expectCommandsPicture(await image().withMetadata({ orientation }).png().toBuffer());
  },
);

it('reads a small palette with alpha, unless it is interlaced', async () => {
  await expectCommandsPicture(await image().png({ colours: 4 }).toBuffer());
  await expect(
    readPngSamples(await image().png({ colours: 4, progressive: true }).toBuffer()),
  ).rejects.toThrow('interlaced');
});

describeCorpus("PngSuite in the studio's reader", () => {
  it("gives the command's pictures", async () => {
    // The damaged files start with x, and the interlaced ones of under 8 bits are the browser's.
    const names = readdirSync(corpusPath('pngsuite')).filter((name) =>
      /^(?!x|...i..0[124]).*\.png$/.test(name),
    );
    expect(names.length).toBeGreaterThan(100);
    for (const name of names) await expectCommandsPicture(readFileSync(corpusPath('pngsuite', name)), name);
  });
});
