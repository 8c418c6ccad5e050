// Pictures and files in the forms that a browser has them. test/support/consumer.ts holds the types to the same.
import { runInNewContext } from 'node:vm';
import { beforeAll, describe, expect, it } from 'vitest';
import { samplePicture } from '../../../test/support/sample.js';
import * as fic from '../src/index.js';

/** A view with other bytes before and after it. */
const within = (View) => (bytes) => new View(Uint8Array.of(9, ...bytes, 9).buffer, 1, bytes.length);
const FORMS = {
  ArrayBuffer: (bytes) => bytes.slice().buffer,
  "another realm's ArrayBuffer": (bytes) => runInNewContext('Uint8Array.from(bytes).buffer', { bytes }),
  DataView: within(DataView),
  Uint8ClampedArray: within(Uint8ClampedArray),
};

const picture = samplePicture(16, 12, 4);

/** Calls every public function that takes a picture or a file. */
async function useAll(picture, bytes) {
  const steps = [];
  for await (const step of fic.iterations(bytes)) steps.push(step);
  const decoded = await fic.decode(bytes, { start: picture, iterations: 1 });
  return [
    steps,
    decoded,
    await fic.encode(picture, { block: 8 }),
    await fic.drawPartition(bytes),
    await fic.measureCollage(bytes, picture),
    [...fic.mapsAsJson(bytes)],
    [fic.readHeader, fic.readMetadata, fic.inspect, fic.readMaps].map((read) => read(bytes)),
    [fic.toGrey, fic.toImageData].map((convert) => convert(picture)),
    [fic.psnr, fic.ssim, fic.ssimulacra2, fic.compare].map((measure) => [
      measure(picture, decoded),
      measure(decoded, picture),
    ]),
  ];
}

describe('every function', () => {
  let bytes: Uint8Array;
  let expected: unknown;
  beforeAll(async () => {
    ({ bytes } = await fic.encode(picture, { block: 4, metadata: { xmp: Uint8Array.of(1, 2) } }));
    expected = await useAll(picture, bytes);
  });

  it.each(Object.entries(FORMS))('takes %s, and a picture without channels as RGBA', async (_, form) => {
    const image = { width: picture.width, height: picture.height, data: form(picture.data) };
    expect(await useAll(image, form(bytes))).toEqual(expected);
  });
});

describe('metadata', () => {
  const xmp = samplePicture(20, 20, 1).data;
  const encodeWith = (xmp) => fic.encode(picture, { effort: 1, targetSize: 800, metadata: { xmp } });

  it.each(Object.entries(FORMS))('may be %s, and counts towards a size', async (_, form) => {
    const { bytes } = await encodeWith(form(xmp));
    expect([fic.readMetadata(bytes), bytes]).toEqual([{ xmp }, (await encodeWith(xmp)).bytes]);
  });

  it.each([['text'], [new Uint16Array(2)], [null]])('may not be %s', async (xmp) => {
    await expect(encodeWith(xmp)).rejects.toThrow(/metadata.xmp must be a Uint8Array, an ArrayBuffer/);
  });
});

describe('what is not 8-bit sRGB', () => {
  it.each([
    [{ data: new Uint16Array(2) }, /must be in a Uint8Array/],
    [{ data: [1, 2, 3, 4] }, /must be in a Uint8Array/],
    [{ data: new Uint8ClampedArray(3) }, /1×1×4 needs 4 samples, not 3/],
    [{ data: new Uint8ClampedArray(4), colorSpace: 'display-p3' }, /sRGB, not display-p3/],
  ])('is refused as a picture: %j', async (parts, message) => {
    await expect(fic.encode({ width: 1, height: 1, ...parts })).rejects.toThrow(message);
  });

  it.each([['a.fic'], [new Blob([])], [null], [12]])('is refused as a file: %s', (given) => {
    expect(() => fic.readHeader(given)).toThrow(/must be given as a Uint8Array, an ArrayBuffer/);
  });
});

describe('toImageData', () => {
  it.each([
    [1, [1, 1, 1, 255, 2, 2, 2, 255]],
    [2, [1, 1, 1, 2, 3, 3, 3, 4]],
    [3, [1, 2, 3, 255, 4, 5, 6, 255]],
    [4, [1, 2, 3, 4, 5, 6, 7, 8]],
  ])('makes RGBA of %i channels', (channels, rgba) => {
    const data = Uint8Array.from({ length: 2 * channels }, (_, at) => at + 1);
    const image = fic.toImageData({ width: 2, height: 1, channels, data });
    expect(image).toMatchObject({ width: 2, height: 1, data: Uint8ClampedArray.from(rgba) });
  });
});
