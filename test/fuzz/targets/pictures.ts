// The formats whose structure fic reads before a library decodes them, and the metadata that it edits.

import assert from 'node:assert';
import { pngChunk, pngChunks } from '../../../packages/ifs-core/src/png-chunks.js';
import { readProfile } from '../../../packages/images/src/colour/icc.js';
import { writeProfile } from '../../../packages/images/src/colour/icc-writer.js';
import { bigEndian, latin1 } from '../../../packages/images/src/containers/bytes.js';
import { openExif } from '../../../packages/images/src/containers/exif.js';
import { ImageError } from '../../../packages/images/src/errors.js';
import { gatherMetadata } from '../../../packages/images/src/metadata/refresh.js';
import { toSharp } from '../../../packages/images/src/pixels/sharp.js';
import { embedInJpeg, embedInTiff, embedInWebp } from '../../../packages/images/src/write/embed.js';
import { apng, gif } from '../../../packages/images/test/builders.js';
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
  282: 300,
  283: 300,
  34665: { 37396: [1, 2, 3], 37500: latin1('note'), 40961: 0xffff, 40962: 4, 40965: { 1: 'R03' } },
});
const xmp = latin1(
  '<rdf:RDF xmlns:t="http://ns.adobe.com/tiff/1.0/" t:Orientation="6"><xmp:Thumbnails>b</xmp:Thumbnails>' +
    '<rdf:li><mwg-rs:Area stArea:x=".2" stArea:y=".4"/><MPReg:Rectangle>0,0,1,1</MPReg:Rectangle>' +
    '</rdf:li><fic:Texts><a><b fic:Keyword="c"><fic:Text>d</fic:Text></b></a></fic:Texts></rdf:RDF>',
);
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
    files.tiff(Uint8Array.of(136, 35, 44, 9), { 262: 8, 338: 2 }),
    directory(
      {
        256: 2,
        257: 2,
        258: 8,
        262: 2,
        277: 3,
        284: 2,
        322: 16,
        323: 16,
        324: [8, 8, 8],
        325: [256, 256, 256],
      },
      { body: [new Uint8Array(256)] },
    ),
    await save('tiff', { compression: 'deflate', bigtiff: true }),
    await save('tiff', { compression: 'jpeg', tile: true, tileWidth: 16, tileHeight: 16 }),
  ],
};

export const heif = {
  ...decoded,
  samples() {
    const [av1, hevc] = ['pq.avif', 'orange.heic'].map(sampleFile);
    return [
      sampleFile('sequence.avif'),
      sampleFile('alpha-limited.avif'),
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
    apng({ width: 2 }, { pixels: [[1, 2, 3, 4]] }, { left: 1, pixels: [[5, 6, 7, 8]], blend: 1 }),
    files.png(Uint8Array.of(1), { pHYs: Buffer.alloc(9, 1), iTXt: latin1('Title\0\0\0en\0\0text') }),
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
    gif([3, 2], { indices: [1, 2], disposal: 2 }, { left: 1, indices: [0, 3], transparent: true }),
  ],
};

/** A .fic file can carry any bytes as its metadata. */
export const metadata = {
  samples: () => [exif, xmp, icc],
  async run(bytes) {
    const details = { texts: [{ keyword: 'Title', text: 'a' }], resolution: [72, 96] };
    const origin = { width: 70_000, height: 2, orientation: 6 };
    const fresh = await gatherMetadata({ exif: bytes, xmp: bytes, ...details }, origin, () => {});
    assert(embedInTiff(files.tiff(Uint8Array.of(1, 2, 3)), fresh).length > 0);
    const read = readProfile(bytes);
    if (read?.space) writeProfile(read.space);
    if (!read && !openExif(bytes) && !Buffer.from(bytes).includes('<'))
      throw new ImageError('none of the three');
  },
  isRefusal: imageParser.isRefusal,
};
