// The studio reads an image file as the command does, in any browser, and claims no more than is true.
import { encode as encodePng } from 'fast-png';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { decode, encode, readMetadata } from '../../../packages/codec/src/index.js';
import { pngChunk, pngHeader } from '../../../packages/ifs-core/src/internal.js';
import { parseImage, toSrgb } from '../../../packages/images/src/index.js';
import { iccp, profile } from '../../support/image-files.js';
import { difference, samplePicture } from '../../support/sample.js';
import { imageOf, pixelsOf, pngOf } from '../files.js';

const [GREY, COLOUR] = [1, 3].map((channels) => samplePicture(16, 12, channels));
/** Its colours lie under every alpha, 0 included. */
const GLASS = {
  ...COLOUR,
  channels: 4,
  data: samplePicture(16, 12, 4).data.map((value, i) => (i % 4 === 3 ? (17 * (i >> 2)) % 272 : value)),
};

/** A PNG of these very samples, with one more chunk after its header. */
function pngWith(picture, type, data) {
  const [png, at] = [encodePng(picture), pngHeader(picture).length];
  return Buffer.concat([png.subarray(0, at), pngChunk(type, data), png.subarray(at)]);
}
const withGamma = (picture, gamma) =>
  pngWith(picture, 'gAMA', Buffer.from(Uint32Array.of(1e5 / gamma).buffer).reverse());
/** Its first row is Display P3's own green, which sRGB does not hold. */
const wide = () =>
  pngWith(
    { ...COLOUR, data: COLOUR.data.map((value, i) => (i < 48 ? 255 * (i % 3 === 1) : value)) },
    'iCCP',
    iccp(profile({ primaries: 12 })),
  );

/** Over the opaque pixels, which on the stage are the picture's. */
function meanColour(rgba) {
  const sums = [0, 0, 0, 0];
  for (let at = 0; at < rgba.length; at++) if (rgba[at | 3] === 255) sums[at & 3] += rgba[at];
  return sums.slice(0, 3).map((sum) => (255 * sum) / sums[3]);
}

export function describeColours(user) {
  const alert = async () => {
    await user.settle();
    return user.page.$eval('[role=alert]', ({ textContent }) => textContent);
  };
  it.each([
    ['a wide profile', wide],
    ['a gamma of 2.2', () => withGamma(COLOUR, 2.2)],
    ['linear grey', () => withGamma(GREY, 1)],
    ['colours under clear pixels', () => pngOf(GLASS)],
    [
      'colours under clear pixels, as a WebP',
      () => imageOf(GLASS).webp({ lossless: true, exact: true }).toBuffer(),
    ],
    ['a profile, as a WebP', () => imageOf(COLOUR).withIccProfile('p3').webp({ lossless: true }).toBuffer()],
  ])('keeps the very samples of a file with %s, and shows them in their colours', async (_, make) => {
    const file = await make();
    const own = await parseImage(file, { lossless: true });
    await user.operate(['Nothing', 'Lossless']);
    await user.bring('drop', 'picture', file);
    const bytes = await user.downloadFic();
    expect([Buffer.from((await decode(bytes)).data), readMetadata(bytes).icc?.length]).toEqual([
      Buffer.from(own.data),
      own.metadata?.icc.length,
    ]);
    expect(await user.figure('PSNR')).toBe('exact');
    if (!own.metadata) return;
    expect(
      difference(meanColour(await user.stage()), meanColour(await pixelsOf(await toSrgb(own)))),
    ).toBeLessThan(2);
  });

  it('refuses to call 16 bits lossless, and does not call them exact once converted', async () => {
    await user.click('Lossless', 'radio');
    await user.bring('drop', 'deep.png', await imageOf(COLOUR).toColourspace('rgb16').png().toBuffer());
    expect(await alert()).toContain('cannot be kept losslessly, as 16-bit samples are reduced');
    await user.click('Convert it');
    expect(await user.figure('PSNR')).toBe('∞ dB');
  });

  it('shows a translucent AVIF upright', async () => {
    const file = await imageOf(GLASS)
      .withMetadata({ orientation: 6 })
      .avif({ lossless: true, effort: 0 })
      .toBuffer();
    await user.bring('drop', 'turned.avif', file);
    const alphaOf = ({ data }) => [...data].filter((_, i) => i % 4 === 3).map((alpha) => alpha > 127);
    expect(alphaOf(await decode(await user.downloadFic()))).toEqual(alphaOf(await parseImage(file)));
  });

  it("gives a wide picture the command's bytes, and a PNG with its profile", async () => {
    const file = wide();
    const { metadata, ...picture } = await parseImage(file);
    await user.bring('drop', 'wide.png', file);
    expect(await user.downloadFic()).toEqual((await encode(picture, { metadata, effort: 1 })).bytes);
    const { icc } = await sharp((await user.download('PNG', '1×')).bytes).metadata();
    expect(icc).toEqual(Buffer.from(metadata.icc));
  });

  it('scores a JPEG of a picture with alpha on white', async () => {
    const { data, ...size } = samplePicture(64, 48, 4);
    await user.bring(
      'drop',
      'half.png',
      pngOf({
        ...size,
        data: data.map((value, i) => (i % 4 < 3 ? value : 255 * (i < data.length / 2))),
      }),
    );
    await user.click('JPEG', 'radio');
    await user.settle();
    const [, score] = await user.page.$$eval('fieldset.figures output', (all) =>
      all.map(({ value }) => value),
    );
    expect(Number(score.replace('−', '-'))).toBeGreaterThan(0);
  });
}
