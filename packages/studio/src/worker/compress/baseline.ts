import { toGrey } from '@fic/codec';
import type { Tagged } from '@fic/images/colour';
import { offscreen } from '../../shared/canvas.js';
import type { Baseline, BaselineFormat } from '../../shared/compress.js';
import { isOpaque, moving, toBitmap, toPicture } from '../pixels.js';
import { fidelityOf } from './compress.js';

/** Browsers round their quality to whole per cent. Some take 100 to mean lossless, which is another codec. */
const QUALITY = { least: 0, most: 99 };

/**
 * Searches the browser's qualities for the file whose size is nearest to `bytes`. It is given the samples that the
 * codec was, in their own colours.
 */
export async function makeBaseline(
  original: Tagged,
  format: BaselineFormat,
  bytes: number,
): Promise<Baseline> {
  const context = offscreen(original);
  const isFlattened = format === 'jpeg' && !isOpaque(original);
  context.fillStyle = isFlattened ? 'white' : 'transparent';
  context.fillRect(0, 0, original.width, original.height);
  context.drawImage(await toBitmap(original), 0, 0);
  const type = `image/${format}`;
  const miss = ({ size }: Blob): number => Math.abs(size - bytes);

  let best: Blob | undefined;
  for (let { least, most } = QUALITY; least <= most; ) {
    const quality = (least + most) >> 1;
    const blob = await context.canvas.convertToBlob({ type, quality: quality / 100 });
    if (blob.type !== type) break;
    if (!best || miss(blob) < miss(best)) best = blob;
    if (blob.size < bytes) least = quality + 1;
    else most = quality - 1;
  }
  if (!best) throw new Error(`this browser cannot write ${type}`);
  const given = isFlattened ? toPicture(context.canvas.transferToImageBitmap()) : original;
  const copy = toPicture(await createImageBitmap(best));
  const bitmap = await toBitmap(original.channels < 3 ? toGrey(copy) : copy, original.metadata?.icc);
  return moving({ format, bytes: best.size, bitmap, isFlattened, ...fidelityOf(given, copy) });
}
