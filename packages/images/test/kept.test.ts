// Metadata that must be moved, rewritten or removed to stay true.
import { deflateSync } from 'node:zlib';
import { pngChunk, pngChunks } from '@fic/ifs-core/internal';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { bmp } from '../../../test/support/bitmaps.js';
import {
  box,
  directory,
  png,
  sampleFile,
  tiff,
  withFirstDirectory,
} from '../../../test/support/image-files.js';
import { bigEndian, latin1 } from '../src/containers/bytes.js';
import { openExif } from '../src/containers/exif.js';
import { TAG } from '../src/containers/tiff.js';
import { NAMESPACES } from '../src/metadata/packet.js';
import { moveArea } from '../src/metadata/placement.js';
import { embedInJpeg } from '../src/write/embed.js';
import { plain, read, write } from './support.js';

const TYPES = ['png', 'jpg', 'webp', 'tiff', 'avif'];
const keep = (file) => read(file, { keepMetadata: true });
const text = (bytes) => Buffer.from(bytes).toString();
const jpeg = await plain('red', 96, 64).jpeg().toBuffer();
const jpegWith = (metadata) => Buffer.concat(embedInJpeg(jpeg, metadata));
const through = async (type, picture, options) => keep((await write(type, picture, options)).file);
const detailsOf = ({ metadata }) => openExif(metadata.exif).first.child(TAG.exif);

/** A packet in which each namespace has an unusual prefix: ours, after an `x`. */
const packet = (content, attributes = '') =>
  Buffer.from(
    `<xrdf:RDF${Object.entries(NAMESPACES)
      .map(([prefix, uri]) => ` xmlns:x${prefix}="${uri}"`)
      .join('')}>` + `<xrdf:Description${attributes}>${content}</xrdf:Description></xrdf:RDF>`,
  );

describe('regions', () => {
  const list = (name, item) => `<${name}><xrdf:Bag><xrdf:li>${item}</xrdf:li></xrdf:Bag></${name}>`;
  const workingGroup = ([width, height], [x, y, w, h]) =>
    `<xmwg-rs:AppliedToDimensions xstDim:w="${width}" xstDim:h="${height}"/>` +
    list(
      'xmwg-rs:RegionList',
      `<xmwg-rs:Area><xrdf:Description xstArea:x="${x}" xstArea:y="${y}"><xstArea:w>${w}</xstArea:w><xstArea:h>${h}</xstArea:h></xrdf:Description></xmwg-rs:Area>`,
    );
  const microsoft = (...box) => list('Regions', `<xMPReg:Rectangle>${box.join(', ')}</xMPReg:Rectangle>`);
  const iptc = (...box) =>
    list(
      'Regions',
      `<xIptc4xmpExt:RegionBoundary xIptc4xmpExt:rbUnit="pixel"${box.map((v, i) => ` xIptc4xmpExt:rb${'XYWH'[i]}="${v}"`).join('')}/>`,
    );
  const subject = (...numbers) =>
    `<xexif:SubjectArea><xrdf:Seq>${numbers.map((v) => `<xrdf:li>${v}</xrdf:li>`).join('')}</xrdf:Seq></xexif:SubjectArea>`;
  const stored =
    workingGroup([96, 64], [0.2, 0.25, 0.1, 0.2]) +
    microsoft(0.15, 0.15, 0.1, 0.2) +
    iptc(16, 7, 8, 6) +
    subject(20, 10, 8, 6);
  const upright =
    workingGroup([64, 96], [0.75, 0.2, 0.2, 0.1]) +
    microsoft(0.65, 0.15, 0.2, 0.1) +
    iptc(51, 16, 6, 8) +
    subject(54, 20, 6, 8);
  const exif = directory({ 274: 6, 34665: { 37396: [20, 10, 8, 6], 41492: [20, 10] } });
  const faces = () => keep(jpegWith({ exif, xmp: packet(stored) }));

  it('turn with the picture, once', async () => {
    const picture = await faces();
    for (const one of [picture, await through('png', picture)]) {
      expect(text(one.metadata.xmp)).toBe(text(packet(upright)));
      expect([37396, 41492].map((tag) => detailsOf(one).numbers(tag))).toEqual([
        [54, 20, 6, 8],
        [54, 20],
      ]);
    }
  });

  it('stay if they are given for the upright picture already', async () => {
    const xmp = packet(workingGroup([64, 96], [0.75, 0.2, 0.2, 0.1]));
    expect(text((await keep(jpegWith({ exif, xmp }))).metadata.xmp)).toBe(text(xmp));
  });

  it.each([2, 3, 4, 5, 6, 7, 8])(
    'follow their pixel in orientation %i, also by the properties of a HEIF',
    async (orientation) => {
      const data = new Uint8Array(15).fill(255, 1, 2);
      const image = sharp(data, { raw: { width: 5, height: 3, channels: 1 } }).withMetadata({ orientation });
      const { x, y } = moveArea({ x: 1.5 / 5, y: 0.5 / 3, w: 0, h: 0 }, { width: 5, height: 3, orientation });
      const xmp = (...centre) => text(packet(microsoft(...centre.map((v) => Number(v.toFixed(6))), 0, 0)));
      for (const type of ['png', 'avif']) {
        const file = await image
          .withXmp(xmp(1.5 / 5, 0.5 / 3))
          .toFormat(type, { lossless: true, effort: 1 })
          .toBuffer();
        const { width, height, channels, data, metadata } = await keep(file);
        expect(data[channels * (Math.floor(y * height) * width + Math.floor(x * width))]).toBe(255);
        expect(text(metadata.xmp)).toBe(xmp(x, y));
      }
    },
  );

  it('follow a crop and a scale, or go with what is cut off', async () => {
    const { metadata } = await faces();
    const picture = { width: 64, height: 96, channels: 1, data: new Uint8Array(64 * 96), metadata };
    const cropped = (x) =>
      through('png', picture, {
        origin: { width: 64, height: 96, crop: { x, y: 0, width: 32, height: 48 } },
      });
    const right = await cropped(32);
    expect(text(right.metadata.xmp)).toBe(
      text(
        packet(
          workingGroup([64, 96], [0.5, 0.4, 0.4, 0.2]) +
            microsoft(0.3, 0.3, 0.4, 0.2) +
            iptc(38, 32, 12, 16) +
            subject(44, 40, 12, 16),
        ),
      ),
    );
    expect(detailsOf(right).numbers(37396)).toEqual([44, 40, 12, 16]);
    const left = await cropped(0);
    expect(text(left.metadata.xmp)).not.toMatch(/xrdf:li/);
    expect(detailsOf(left).fields.size).toBe(0);
  });
});

describe('XMP', () => {
  it('is matched by namespace, and not by prefix or inside a comment', async () => {
    const others =
      '<tiff:Orientation xmlns:tiff="urn:other">6</tiff:Orientation><!-- xtiff:Orientation="6" --><xdc:title>猫 &amp; xtiff:Orientation="6"</xdc:title>';
    const stale = `<xContainer:Directory><a/></xContainer:Directory><Thumbnails xmlns="${NAMESPACES.xmp}">b</Thumbnails ><xGDepth:Data/>`;
    const xmp = packet(
      others + stale,
      ` xGCamera:MotionPhoto="1" xtiff:Orientation='6' xGCamera:MicroVideoOffset="9"`,
    );
    expect(text((await keep(jpegWith({ xmp }))).metadata.xmp)).toBe(
      text(packet(others, ' xtiff:Orientation="1"')),
    );
  });

  it.each([latin1('words'), Buffer.from('<a/>', 'utf16le'), latin1('<a>'.repeat(9000))])(
    'is left out if it cannot be edited %#',
    async (xmp) =>
      expect((await keep(jpegWith({ xmp }))).note).toBe('its XMP is damaged or too large, and is left out'),
  );
});

it("notes a motion photo's video, with or without its metadata", async () => {
  const video = box('ftyp', 'isom', Buffer.alloc(12));
  for (const file of [
    Buffer.concat([jpeg, video]),
    Buffer.concat([sampleFile('orange.heic'), box('mpvd', video)]),
  ])
    for (const keepMetadata of [false, true])
      expect((await read(file, { keepMetadata })).note).toBe(
        'it is a motion photo, and its video is left out',
      );
});

describe.each([{}, { 34665: { 37500: latin1('a note') } }])(
  'no byte of a thumbnail is kept %#',
  (details) => {
    const body = [latin1('SECRET')];
    const tags = { 271: 'Maker', ...details };
    const thumbnail = directory({ 513: 8, 514: 6 }, { body });

    it.each([
      ['before the first directory', withFirstDirectory(thumbnail, tags)],
      ['in a third directory', withFirstDirectory(withFirstDirectory(thumbnail, { 256: 1 }), tags)],
      ['in strips', withFirstDirectory(directory({ 273: 8, 279: 6 }, { body }), tags)],
      ['of the first directory', directory({ ...tags, 513: 8, 514: 6 }, { body })],
      ['of a directory below it', directory({ ...tags, 330: { 513: 8, 514: 6 } }, { body })],
      ["among Photoshop's records", directory({ ...tags, 34377: body[0] })],
    ])('%s', async (_, exif) => {
      const kept = (await keep(jpegWith({ exif }))).metadata.exif;
      expect(text(kept)).not.toMatch(/SEC|RET/);
      expect([...openExif(kept).first.fields.keys()]).toEqual(Object.keys(tags).map(Number));
      expect(text(openExif(kept).first.bytes(271))).toBe('Maker\0');
    });
  },
);

describe("a maker's note", () => {
  const noteOf = (picture) => {
    const details = detailsOf(picture);
    const field = details.fields.get(TAG.makerNote);
    return field && [details.offsetOf(field), text(field.data)];
  };

  it.each(TYPES)('stays at its offset through .%s', async (type) => {
    const exif = directory(
      { 271: 'Canon', 34665: { 36867: 'some day', 37500: latin1('with offsets') } },
      { body: [new Uint8Array(50)] },
    );
    const picture = await keep(jpegWith({ exif }));
    expect(noteOf(await through(type, picture))).toEqual(noteOf({ metadata: { exif } }));
  });

  it('far into a TIFF is moved if that does no harm, and otherwise left out', async () => {
    const withNote = (note) =>
      keep(tiff(new Uint8Array(30000), { 256: 10000, 34665: { 36867: 'now', 37500: latin1(note) } }));
    expect(noteOf(await withNote('FUJIFILM'))[1]).toBe('FUJIFILM');
    const picture = await withNote('with offsets');
    expect([noteOf(picture), picture.note]).toEqual([undefined, "its maker's note is not kept"]);
  });
});

describe('the resolution', () => {
  const dpiOf = ({ metadata }) => [282, 283].map((tag) => openExif(metadata.exif).first.number(tag));
  const perMetre = (across, down) => ({ pHYs: Buffer.of(...bigEndian(4, across, down), 1) });
  const bitmap = bmp({ width: 1, height: 1, bits: 24, pixels: [1, 2, 3, 0] });
  for (const at of [38, 42]) bitmap.writeUInt32LE(11811, at);

  it.each([
    ['PNG', png(Uint8Array.of(1), perMetre(11811, 11811))],
    ['JPEG', jpegWith({ resolution: [300, 300] })],
    ["JPEG's EXIF", jpegWith({ resolution: [72, 72], exif: directory({ 282: 300, 283: 300 }) })],
    ['TIFF', tiff(Uint8Array.of(1, 2, 3), { 282: 300, 283: 300 })],
    ['BMP', bitmap],
  ])('of a %s is kept if asked', async (_, file) => {
    expect(dpiOf(await keep(file))).toEqual([300, 300]);
    expect((await read(file)).metadata).toBeUndefined();
  });

  it.each(TYPES)('goes to .%s, or another that is given', async (type) => {
    const picture = await keep(png(Uint8Array.of(1), perMetre(11811, 11811)));
    for (const [source, dpi] of [[picture], [picture, 600], [{ ...picture, metadata: {} }, 600]]) {
      const { file } = await write(type, source, { dpi });
      expect(dpiOf(await keep(file))).toEqual(Array(2).fill(dpi ?? 300));
      // sharp takes no resolution from a WebP's or an AVIF's EXIF.
      if (type !== 'webp' && type !== 'avif') expect((await sharp(file).metadata()).density).toBe(dpi ?? 300);
    }
  });

  it('turns with the picture, and is none without a unit', async () => {
    expect(
      dpiOf(await keep(png(Uint8Array.of(1), { ...perMetre(3937, 7874), eXIf: directory({ 274: 6 }) }))),
    ).toEqual([200, 100]);
    expect(
      (await keep(png(Uint8Array.of(1), { pHYs: Buffer.of(...bigEndian(4, 9, 9), 0) }))).metadata,
    ).toBeUndefined();
  });
});

describe('text', () => {
  const chunks = {
    tEXt: latin1('Copyright\0\xa9 A & <B>\r\n'),
    zTXt: Buffer.concat([latin1('parameters\0\0'), deflateSync('seed "7"')]),
    iTXt: Buffer.from('Title\0\0\0ja\0\0猫 🐈'),
  };
  const textsIn = (file) =>
    [...pngChunks(file)]
      .filter(({ type, data }) => /^.[ET]Xt$/.test(type) && !text(data).startsWith('XML'))
      .map(({ whole }) => whole.join());

  it.each(TYPES)('of a PNG comes back to one by way of .%s', async (type) => {
    const picture = await through(type, await keep(png(Uint8Array.of(1), chunks)));
    expect(text(picture.metadata.xmp)).toContain(
      '<dc:rights><rdf:Alt><rdf:li xml:lang="x-default">© A &#38; &#60;B&#62;',
    );
    const expected = [
      pngChunk('tEXt', chunks.tEXt),
      pngChunk('tEXt', latin1('parameters\0seed "7"')),
      pngChunk('iTXt', chunks.iTXt),
    ];
    expect(textsIn((await write('png', picture)).file)).toEqual(expected.map((chunk) => chunk.join()));
  });

  it("of a JPEG's or a GIF's comment is kept too", async () => {
    const gif = await plain('red').gif().toBuffer();
    for (const file of [
      jpegWith({ texts: [{ text: 'Grüße' }] }),
      Buffer.concat([gif.subarray(0, -1), Buffer.of(0x21, 0xfe, 7), Buffer.from('Grüße\0;')]),
    ]) {
      const written = (await write('jpg', await keep(file))).file;
      expect(written.includes(Buffer.concat([Buffer.of(0xff, 0xfe, 0, 9), Buffer.from('Grüße')]))).toBe(true);
      expect((await sharp(written).metadata()).xmp).toBeUndefined();
    }
  });
});

it.each(TYPES)('`strip` leaves all but the profile out of .%s', async (type) => {
  const { icc } = await sharp(await plain('red').withIccProfile('p3').png().toBuffer()).metadata();
  const picture = await read(
    jpegWith({ icc, exif: directory({ 271: 'Maker', 282: 300, 283: 300 }), texts: [{ text: 'Maker' }] }),
    { keepMetadata: true },
  );
  const { file } = await write(type, picture, { strip: true });
  expect(file.includes('Maker')).toBe(false);
  expect(Object.keys((await keep(file)).metadata)).toEqual(['icc']);
  expect((await sharp(file).metadata()).icc).toEqual(icc);
  expect(
    (await keep((await write(type, picture, { strip: true, convert: true })).file)).metadata,
  ).toBeUndefined();
});
