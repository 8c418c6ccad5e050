// Between the libraries' pictures and the browser's.
import { type Picture, toGrey, toImageData } from '@fic/codec';
import { transfer } from 'comlink';
import { encode as encodePng } from 'fast-png';
import { offscreen } from '../shared/canvas.js';
import type { Size } from '../shared/geometry.js';

export const toBitmap = (picture: Picture): Promise<ImageBitmap> => createImageBitmap(toImageData(picture));

/** Marks an answer whose bitmap moves to the page. A copy of a large one would stall it. */
export const moving = <T extends { bitmap: ImageBitmap }>(answer: T): T => transfer(answer, [answer.bitmap]);

/** A canvas would round the colours of translucent pixels, so it does not write our PNGs. */
export const toPng = (picture: Picture): Uint8Array<ArrayBuffer> => new Uint8Array(encodePng(picture));

/** A bitmap's pixels, as a canvas of that size holds them. */
export function toPicture(bitmap: ImageBitmap, { width, height }: Size = bitmap): Picture {
  const context = offscreen({ width, height });
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, width, height);
  return narrowed(new Uint8Array(context.getImageData(0, 0, width, height).data.buffer), { width, height });
}

/** A canvas multiplies colours by their alpha, which rounds them. A video frame keeps them as they are. */
export async function toExactPicture(bitmap: ImageBitmap): Promise<{ picture: Picture; exact: boolean }> {
  const picture = toPicture(bitmap);
  if (picture.channels % 2 === 1) return { picture, exact: true };
  const rgba = await frameSamples(bitmap).catch(() => undefined);
  const exact = rgba && narrowed(rgba, bitmap);
  return exact && looksAlike(exact, picture) ? { picture: exact, exact: true } : { picture, exact: false };
}

/** Whether two translucent pictures differ only by that rounding. Some browsers multiply a frame's colours too. */
function looksAlike({ data, channels }: Picture, other: Picture): boolean {
  const alphaAt = (at: number): number => data[at - (at % channels) + channels - 1];
  return (
    channels === other.channels &&
    data.every((value, at) => Math.abs(value - other.data[at]) * alphaAt(at) <= 255)
  );
}

async function frameSamples(bitmap: ImageBitmap): Promise<Uint8Array | undefined> {
  const frame = new VideoFrame(bitmap, { timestamp: 0 });
  try {
    if (frame.format !== 'RGBA' && frame.format !== 'BGRA') return undefined;
    const data = new Uint8Array(frame.allocationSize());
    await frame.copyTo(data);
    if (frame.format === 'BGRA')
      for (let at = 0; at < data.length; at += 4) [data[at], data[at + 2]] = [data[at + 2], data[at]];
    return data;
  } finally {
    frame.close();
  }
}

/** RGBA samples in as few channels as hold them: no alpha if they are opaque, and grey if they are neutral. */
function narrowed(data: Uint8Array, { width, height }: Size): Picture {
  let [opaque, neutral] = [true, true];
  for (let at = 0; at < data.length; at += 4) {
    opaque &&= data[at + 3] === 255;
    neutral &&= data[at] === data[at + 1] && data[at] === data[at + 2];
  }
  const picture: Picture = { width, height, channels: opaque ? 3 : 4, data: opaque ? dropAlpha(data) : data };
  return neutral ? toGrey(picture) : picture;
}

function dropAlpha(rgba: Uint8Array): Uint8Array {
  const rgb = new Uint8Array(0.75 * rgba.length);
  for (let from = 0, to = 0; from < rgba.length; from++) if (from % 4 < 3) rgb[to++] = rgba[from];
  return rgb;
}
