import type { Picture } from '@fic/codec';
import type { Sharp } from 'sharp';

/** sharp takes longer to load than many commands take to run, so it loads on first use. */
export async function loadSharp(): Promise<typeof import('sharp').default> {
  const { default: sharp } = await import('sharp');
  // No picture is read twice, and a cache would keep each one's memory.
  sharp.cache(false);
  return sharp;
}

/** A sharp pipeline that starts from the picture, and leaves grey as grey. */
export async function toSharp({ width, height, channels, data }: Picture): Promise<Sharp> {
  const sharp = await loadSharp();
  const image = sharp(data, { raw: { width, height, channels }, limitInputPixels: false });
  return channels < 3 ? image.toColourspace('b-w') : image;
}
