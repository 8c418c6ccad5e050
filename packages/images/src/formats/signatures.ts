import { asBuffer } from '../containers/bytes.js';
import { ImageError } from '../errors.js';
import { openBmp } from './bmp/open.js';
import { cameraRaw, type OpenImage, unsupported } from './format.js';
import { openGif } from './gif.js';
import { openHeif } from './heif/open.js';
import { openJpeg } from './jpeg/open.js';
import { openPng } from './png.js';
import { openPnm } from './pnm.js';
import { openTiff } from './tiff/open.js';
import { openWebp } from './webp.js';

interface Format {
  name: string;
  /** Matches the file's first bytes, taken as Latin-1. */
  signature: RegExp;
  open(bytes: Uint8Array, name: string): OpenImage | Promise<OpenImage>;
}

const SIGNATURE_BYTES = 64;
const FORMATS: Format[] = [
  { name: 'PNG', signature: /^\x89PNG/, open: openPng },
  { name: 'JPEG', signature: /^\xff\xd8\xff/, open: openJpeg },
  { name: 'WebP', signature: /^RIFF.{4}WEBP/s, open: openWebp },
  { name: 'AVIF', signature: /^.{4}ftyp(.{4})*?avi[fs]/s, open: openHeif },
  { name: 'HEIC', signature: /^.{4}ftyp(.{4})*?(he[iv][cxms]|m[is]f[123])/s, open: openHeif },
  { name: 'TIFF', signature: /^(II[*+]\0|MM\0[*+])/, open: openTiff },
  { name: 'GIF', signature: /^GIF8[79]a/, open: openGif },
  { name: 'BMP', signature: /^BM/, open: openBmp },
  { name: 'PNM', signature: /^(\xef\xbb\xbf)?P[1-6][\s#]/, open: openPnm },
];

/** CR2, CR3, CRW, IIQ, ORF, RW2, RAF, X3F and MRW. Other raw files start as any TIFF does. */
const CAMERA_RAW =
  /^(II\*\0.{4}CR|.{4}ftypcrx |II.{4}HEAPCCDR|II\*\0.{4}IIII.waR|IIR[OS]|MMOR|IIU\0|FUJIFILMCCD|FOVb|\0MRM)/s;

const UNSUPPORTED = Object.entries({
  'JPEG XL': /^(\xff\n|.{4}JXL )/s,
  'JPEG 2000': /^(\xffO\xffQ|.{4}jP {2})/s,
  "Photoshop's format": /^8BPS/,
  OpenEXR: /^v\/1/,
  PAM: /^P7\s/,
  PFM: /^P[Ff]\s/,
});

/** Finds the format from a file's first bytes, and refuses a file that is in none. */
export function checkSignature(bytes: Uint8Array): Format {
  if (bytes.length === 0) throw new ImageError('not-an-image', 'the file is empty');
  const head = asBuffer(bytes).toString('latin1', 0, SIGNATURE_BYTES);
  if (head.startsWith('\x89FIC'))
    throw new ImageError('not-an-image', 'is a .fic file; `fic decode` turns it into an image');
  if (CAMERA_RAW.test(head)) throw cameraRaw();
  const format = FORMATS.find(({ signature }) => signature.test(head));
  if (format) return format;
  const [other] = UNSUPPORTED.find(([, signature]) => signature.test(head)) ?? [];
  if (other) throw unsupported(other);
  throw new ImageError(
    'not-an-image',
    `not an image that fic reads (${FORMATS.map(({ name }) => name).join(', ')})`,
  );
}
