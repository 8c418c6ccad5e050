/** The extensions of the images that fic writes. The first is the default. */
export const IMAGE_TYPES = [
  'png',
  'pgm',
  'ppm',
  'pnm',
  'tiff',
  'tif',
  'jpg',
  'jpeg',
  'webp',
  'avif',
] as const;
export type ImageType = (typeof IMAGE_TYPES)[number];
