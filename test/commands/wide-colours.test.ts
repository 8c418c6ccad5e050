import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fic, scratch } from '../support/fic.js';
import { directory, profile, rowTags, withFirstDirectory } from '../support/image-files.js';
import { samplePicture } from '../support/sample.js';

it('a page with colours outside sRGB is chosen, keeps them, and is measured in them', () => {
  const icc = profile({ primaries: 12 });
  const green = samplePicture(48, 32, 3).data.map((sample, at) => (at % 3 === 1 ? sample : 0));
  const tags = { ...rowTags(green, 48), 257: 32, 277: 3, 34675: icc };
  const cwd = scratch();
  writeFileSync(join(cwd, 'a.tif'), withFirstDirectory(directory(tags, { body: [green] }), tags));
  const json = (line) => JSON.parse(fic([...line.split(' '), '--page', '2', '--json'], { cwd }).stdout);

  expect(fic(['encode', 'a.tif'], { cwd })).toMatchObject({
    status: 1,
    stderr: 'fic: a.tif: has 2 pages; choose one with --page\n',
  });
  const { psnr, lossless, notes } = json('encode a.tif -q 30');
  expect([lossless, notes]).toEqual([false, []]);
  expect(json('compare a.tif a.fic')).toMatchObject({ psnr, notes: [] });
  expect(json('info a.fic --original a.tif')).toMatchObject({ metadata: { icc: icc.length }, notes: [] });
});
