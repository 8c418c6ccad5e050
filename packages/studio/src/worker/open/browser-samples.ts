// An image file's samples as the browser decodes them, with no conversion of their colours.
import type { Picture } from '@fic/codec';
import { haveSameSamples, toPicture, toPng } from '../pixels.js';

const AS_STORED = { colorSpaceConversion: 'none', premultiplyAlpha: 'none' } as const;

/** A faint pixel and a clear one, whose colours do not survive being multiplied by their alpha. */
const PROBE: Picture = {
  width: 2,
  height: 1,
  channels: 4,
  data: Uint8Array.of(201, 63, 40, 3, 17, 99, 250, 0),
};

/** A canvas premultiplies. A video frame does not, in some browsers. */
async function throughFrame(bitmap: ImageBitmap): Promise<Picture> {
  const frame = new VideoFrame(bitmap, { timestamp: 0 });
  try {
    const data = new Uint8Array(frame.allocationSize());
    await frame.copyTo(data);
    if (frame.format === 'BGRA')
      for (let at = 0; at < data.length; at += 4) [data[at], data[at + 2]] = [data[at + 2], data[at]];
    return { width: bitmap.width, height: bitmap.height, channels: 4, data };
  } finally {
    frame.close();
  }
}

/** Whether two RGBA pictures differ only by that rounding. A frame may lie on its side, as it was stored. */
const looksAlike = ({ data }: Picture, other: Picture): boolean =>
  data.every((value, at) => Math.abs(value - other.data[at]) * (at % 4 === 3 ? 256 : data[at | 3]) <= 255);

/** The colours of translucent pixels `areRounded` in a browser that has no way to give them as they are. */
export async function readBrowserSamples(file: Blob): Promise<{ samples: Picture; areRounded: boolean }> {
  const bitmap = await createImageBitmap(file, AS_STORED);
  const samples = toPicture(bitmap);
  if (samples.channels === 3) return { samples, areRounded: false };
  const probe = await throughFrame(await createImageBitmap(await toPng(PROBE), AS_STORED)).catch(
    () => undefined,
  );
  const framed = probe && haveSameSamples(probe, PROBE) ? await throughFrame(bitmap) : undefined;
  return framed && looksAlike(framed, samples)
    ? { samples: framed, areRounded: false }
    : { samples, areRounded: true };
}
