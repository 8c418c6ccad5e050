// A user's program. scripts/check-package.js compiles it against the installed package, runs it and bundles it.
import {
  compare,
  decode,
  drawPartition,
  encode,
  type Picture,
  readMetadata,
  toGrey,
  toImageData,
} from 'fic/codec';
import { readFlames, renderFlame, writeFlame } from 'fic/flame';
import { preset, render } from 'fic/ifs-core';
import { decodeToImageData } from 'fic/web';

const { image } = await render(preset('sierpinski'), { size: 64, points: 20_000 });
const [{ flame }] = readFlames(writeFlame(preset('fern')));
if (!flame || (await renderFlame(flame, { size: 16 })).notes.length > 0)
  throw new Error('no flame was drawn');

const picture: Picture = { ...image, channels: 4 };
const { width, channels } = await decode((await encode(picture)).bytes);
console.log(width, channels);

/** Only compiled: what a browser has goes in, and what comes out goes to the browser, with no cast. */
export async function inBrowser(context: CanvasRenderingContext2D, file: ArrayBuffer | DataView) {
  const shot = context.getImageData(0, 0, 8, 8);
  const decoded = await decode(file, { start: shot });
  context.putImageData(toImageData(decoded), compare(shot, { ...decoded, data: file }).psnr, 0);
  const pictures = [decoded, toGrey(shot), await drawPartition(shot.data)];
  return new Blob([
    (await encode(shot, { metadata: { xmp: file } })).bytes,
    readMetadata(file).icc ?? '',
    ...pictures.map(({ data }) => data),
  ]);
}

/** Only compiled too, but a server must be able to import it. */
export async function onPage(context: CanvasRenderingContext2D) {
  const image = document.createElement('fic-img');
  await image.decode();
  context.putImageData(await decodeToImageData(image.src, { width: image.naturalWidth }), 0, 0);
}

// @ts-expect-error: were the types missing, this would be accepted.
export const mistyped = () => encode(picture, { quality: 'high' });
