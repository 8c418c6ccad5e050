import type { FormatName } from '../headers/signatures.js';
import { openBmp } from './bmp.js';
import type { ChoosePage, OpenImage } from './format.js';
import { openGif } from './gif.js';
import { openHeif } from './heif/open.js';
import { openJpeg } from './jpeg/open.js';
import { openPng } from './png/open.js';
import { openPnm } from './pnm.js';
import { openTiff } from './tiff/open.js';
import { openWebp } from './webp.js';

export const OPENERS: Record<
  FormatName,
  (file: Uint8Array, choose: ChoosePage) => OpenImage | Promise<OpenImage>
> = {
  PNG: openPng,
  JPEG: openJpeg,
  WebP: openWebp,
  AVIF: (file, choose) => openHeif(file, choose, 'AVIF'),
  HEIC: (file, choose) => openHeif(file, choose, 'HEIC'),
  TIFF: openTiff,
  GIF: openGif,
  BMP: openBmp,
  PNM: openPnm,
};
