import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, psnr } from '@fic/codec';
import { pngChunk, pngChunks } from '@fic/ifs-core/internal';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { corpusPath } from '../../../test/support/corpus.js';
import { scratch } from '../../../test/support/fic.js';
import {
  convert,
  describeAgainstImageMagick,
  readWithImageMagick,
} from '../../../test/support/imagemagick.js';
import { parseImage } from '../src/read.js';

const list = (folder, pattern = /./) =>
  readdirSync(corpusPath(folder))
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

const readImage = (path, options) => parseImage(readFileSync(path), { page: 1, convert: true, ...options });

/** ImageMagick converts colours only when it is given the profile to convert to. */
async function toSrgb() {
  const blank = sharp({ create: { width: 1, height: 1, channels: 3, background: 'black' } });
  const { icc } = await sharp(await blank.withIccProfile('srgb').png().toBuffer()).metadata();
  const path = join(scratch(), 'srgb.icc');
  writeFileSync(path, icc);
  return ['-profile', path];
}

/** Calls `check` with our picture and ImageMagick's for each file. */
async function readBoth(names, operations, check) {
  expect(names).not.toEqual([]);
  const theirs = readWithImageMagick(
    names.map((name) => corpusPath(name)),
    operations,
  );
  for (const [index, name] of names.entries()) check(await readImage(corpusPath(name)), theirs[index], name);
}

function expectSameSamples(ours, theirs, name) {
  expect([ours.width, ours.height], name).toEqual([theirs.width, theirs.height]);
  const identical = ours.channels === theirs.channels && theirs.data.equals(ours.data);
  if (!identical) expect(compare(ours, theirs).maxError, name).toBeLessThanOrEqual(1);
}

describeAgainstImageMagick('reading the corpus', () => {
  it.each([
    ['exif', /\.jpg$/],
    ['formats/jpeg', /^(?!.*cmyk)/],
    ...['animated', 'bmp', 'pnm', 'tiff'].map((folder) => [`formats/${folder}`, /./]),
  ])('%s has the same samples, give or take the rounding to 8 bits', (folder, pattern) =>
    readBoth(list(folder, pattern), ['-set', 'colorspace', 'sRGB'], expectSameSamples),
  );

  it('pngsuite has the same samples, without the colour tags that ImageMagick ignores', async () => {
    const paths = list('pngsuite', /^[^x].*\.png$/).map((name) => corpusPath(name));
    const theirs = readWithImageMagick(paths, ['-set', 'colorspace', 'sRGB']);
    for (const [index, path] of paths.entries()) {
      const file = readFileSync(path);
      const chunks = [...pngChunks(file)].filter(({ type }) => type !== 'gAMA' && type !== 'cHRM');
      const bare = Buffer.concat([
        file.subarray(0, 8),
        ...chunks.map(({ type, data }) => pngChunk(type, data)),
      ]);
      expectSameSamples(await parseImage(bare), theirs[index], path);
    }
  });

  // Colour engines differ by a level or two. Chroma is upsampled differently, which shows most in
  // transparency.avif, a saturated rainbow of 64×64 pixels.
  it.each(['icc', 'avif', 'heic'])('formats/%s has the same colours', async (folder) =>
    readBoth(list(`formats/${folder}`), [...(await toSrgb()), '-colorspace', 'sRGB'], (ours, theirs, name) =>
      expect(psnr(ours, theirs), name).toBeGreaterThan(name.endsWith('transparency.avif') ? 25 : 42),
    ),
  );

  // These name no press, so each reader assumes its own inks.
  it('CMYK is the same picture', () =>
    readBoth(list('formats/jpeg', /cmyk/), ['-colorspace', 'sRGB'], (ours, theirs, name) =>
      expect(psnr(ours, theirs), name).toBeGreaterThan(20),
    ));

  it.each(list('pngsuite', /^x/))('%s is refused in one line', async (name) => {
    await expect(readImage(corpusPath(name))).rejects.toThrow(/^(damaged|not an image).*$/);
  });

  it("applies a BMP's profile", async () => {
    const [png, bmp] = [corpusPath('formats/icc/rgb-to-gbr-test.png'), join(scratch(), 'swapped.bmp')];
    convert(png, '-alpha', 'off', bmp);
    expect(psnr(await readImage(bmp), await readImage(png))).toBe(Infinity);
  });

  it.each([
    ['pngsuite/basn0g01.png', 1, undefined],
    ['pngsuite/basn4a08.png', 2, undefined],
    ['pngsuite/basn3p08.png', 3, undefined],
    ['pngsuite/tbrn2c08.png', 4, undefined],
    ['pngsuite/basn0g16.png', 1, '16-bit samples are reduced to 8 bits'],
    ['formats/jpeg/hopper_gray.jpg', 1, undefined],
    ['formats/jpeg/pil_sample_cmyk.jpg', 3, 'CMYK is converted to sRGB'],
    ['formats/bmp/pal8gs.bmp', 1, undefined],
    ['formats/bmp/rgb32.bmp', 3, undefined],
    ['formats/pnm/hopper_16bit.pgm', 1, '16-bit samples are reduced to 8 bits'],
    ['formats/avif/transparency.avif', 4, undefined],
    ['formats/heic/with-alpha-512x512.heic', 4, undefined],
    ['formats/animated/iss634.apng', 4, undefined],
    ['formats/animated/iss634.gif', 3, undefined],
    ['formats/animated/anim.webp', 4, undefined],
    ['formats/tiff/multipage.tiff', 3, undefined],
  ])('%s has %i channels and the note: %s', async (name, channels, note) => {
    const notes = [];
    const picture = await readImage(corpusPath(name), { onNote: ({ message }) => notes.push(message) });
    expect(picture.channels).toBe(channels);
    expect(notes).toEqual(note ? [note] : []);
  });
});
