// The formats whose structure fic reads before a library decodes them, and the metadata that it edits.
import assert from 'node:assert';
import { pngChunk, pngChunks } from '../../../packages/ifs-core/src/png-chunks.js';
import { readProfile } from '../../../packages/images/src/colour/icc.js';
import { bigEndian, latin1 } from '../../../packages/images/src/containers/bytes.js';
import { ImageError } from '../../../packages/images/src/errors.js';
import { refreshMetadata } from '../../../packages/images/src/metadata/refresh.js';
import { toSharp } from '../../../packages/images/src/pixels/sharp.js';
import { embedInJpeg, embedInTiff, embedInWebp } from '../../../packages/images/src/write/embed.js';
import * as files from '../../support/image-files.js';
import { imageParser } from './images.js';

const { auxiliary, box, directory, grid, iccp, itemOf, nclx, profile, sampleFile, withFirstDirectory } =
  files;

/** A case costs milliseconds here, so the test suite runs few. */
const decoded = { ...imageParser, quickCases: 60 };

const icc = profile({ primaries: 12 });
const exif = withFirstDirectory(directory({ 513: 8, 514: 2 }), {
  271: 'Maker',
  274: 6,
  34665: { 40961: 0xffff, 40962: 4, 40965: { 1: 'R03' } },
});
const xmp = latin1('<a tiff:Orientation="6"><xmp:Thumbnails>b</xmp:Thumbnails></a>');
const ramp = () =>
  toSharp({
    width: 24,
    height: 16,
    channels: 3,
    data: Uint8Array.from({ length: 1152 }, (_, i) => (i * i) >> 5),
  });
const save = async (format, options) => (await ramp()).toFormat(format, options).toBuffer();

export const jpeg = {
  ...decoded,
  samples: async () => [
    Buffer.concat(embedInJpeg(await save('jpeg'), { exif, xmp })),
    await save('jpeg', { progressive: true }),
    sampleFile('restarts.jpg'),
  ],
};

export const tiff = {
  ...decoded,
  samples: async () => [
    files.tiff(Uint8Array.of(1, 2, 3, 4, 5), { 338: [0, 1], 34665: { 36867: 'now' } }),
    files.tiff(Float32Array.of(0.5, 1), { 262: 1, 338: 1, 34675: profile({ gamma: 1, grey: true }) }),
    withFirstDirectory(files.tiff(Uint16Array.of(1, 2, 3), { 34675: icc }), { 254: 1, 256: 1, 257: 1 }),
    await save('tiff', { compression: 'deflate', bigtiff: true }),
    await save('tiff', { compression: 'jpeg', tile: true, tileWidth: 16, tileHeight: 16 }),
  ],
};

export const heif = {
  ...decoded,
  samples() {
    const [av1, hevc] = ['pq.avif', 'orange.heic'].map(sampleFile);
    return [
      sampleFile('animated.avif'),
      files.heif(itemOf(av1, box('irot', Buffer.of(1))), auxiliary(av1)),
      files.heif(...grid(itemOf(av1, nclx(9, 18)), itemOf(av1))),
      files.heif(...grid(itemOf(hevc), itemOf(hevc))),
    ];
  },
};

export const png = {
  ...decoded,
  samples: () => [
    files.png(Uint8Array.of(1, 2, 3), {
      gAMA: bigEndian(4, 1e5),
      cHRM: bigEndian(4, 3e4, 3e4, 6e4, 3e4, 2e4, 7e4, 1e4, 5e3),
      eXIf: exif,
    }),
    files.png(
      Uint16Array.of(1, 2),
      { cICP: Buffer.of(9, 16, 0, 1), iCCP: iccp(icc) },
      { tEXt: latin1('Raw profile type exif\0\nexif\n2\n4949') },
    ),
  ],
  mend(bytes) {
    const file = Buffer.from(bytes);
    return Buffer.concat([
      file.subarray(0, 8),
      ...[...pngChunks(file)].map(({ type, data }) => pngChunk(type, data)),
    ]);
  },
};

export const webpAndGif = {
  ...decoded,
  samples: async () => [
    embedInWebp(await save('webp', { lossless: true }), { exif, xmp }),
    await save('gif', { colours: 4 }),
  ],
};

/** A .fic file can carry any bytes as its metadata. */
export const metadata = {
  samples: () => [exif, xmp, icc],
  run(bytes) {
    const fresh = refreshMetadata({ exif: bytes, xmp: bytes }, { width: 70_000, height: 2 }, () => {});
    assert(embedInTiff(files.tiff(Uint8Array.of(1, 2, 3)), fresh).length > 0);
    const read = readProfile(bytes);
    read?.space?.curve(0.5);
    if (!read && !fresh.exif && !Buffer.from(fresh.xmp ?? []).includes('<'))
      throw new ImageError('none of the three');
  },
  isRefusal: imageParser.isRefusal,
};
