import type { Picture } from '@fic/codec';
import { hasAlpha } from '@fic/codec/internal';
import { toPng } from './png.js';

/** Has the browser convert a picture from its profile's colours. */
export async function toSrgb(picture: Picture, icc: Uint8Array): Promise<ImageData> {
  const { width, height, channels, data } = picture;
  // A canvas premultiplies, which would lose the colours of faint pixels. So it is given an opaque picture.
  const isAlpha = (at: number) => hasAlpha(channels) && at % channels === channels - 1;
  const opaque = { ...picture, data: data.map((sample, at) => (isAlpha(at) ? 255 : sample)) };
  const bitmap = await createImageBitmap(toPng(opaque, icc));
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('this browser has no canvas in a worker');
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  const image = context.getImageData(0, 0, width, height);
  if (hasAlpha(channels))
    for (let pixel = 1; pixel <= width * height; pixel++)
      image.data[4 * pixel - 1] = data[channels * pixel - 1];
  return image;
}
