// `fic/node` as it is built, beside the command that shares its code.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import {
  decodeBytes,
  decodeFile,
  encodeBytes,
  encodeFile,
  FileError,
  readImage,
  toImageBytes,
  writeImage,
} from '../../dist/lib/node.js';
import { fic, scratch } from '../support/fic.js';
import { samplePicture } from '../support/sample.js';

const picture = samplePicture(48, 32, 3);
const fromPixels = (pixels) => sharp(pixels.data, { raw: pixels });
/** As a phone stores it: on its side, with its maker's name. */
const photo = await fromPixels(picture)
  .withMetadata({ orientation: 6 })
  .withExifMerge({ IFD0: { Artist: 'Nobody' } })
  .jpeg({ quality: 95 })
  .toBuffer();
const deep = await fromPixels(picture).toColourspace('rgb16').linear(0.999).png().toBuffer();
const pages = await sharp(picture.data, { raw: { ...picture, pageHeight: 16 } })
  .tiff({ compression: 'none' })
  .toBuffer();
const { bytes: file } = await encodeBytes(photo, { keepMetadata: true });

/** A way to name files in a new folder that holds these. */
function folderOf(files) {
  const folder = scratch();
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  return (name = '') => join(folder, name);
}

const untimed = ({ input, output, encodeMs, decodeMs, ...figures }) => figures;

describe("gives the command's bytes and figures", () => {
  it.each([
    ['--ratio 10 --keep-metadata', { ratio: 10, keepMetadata: true }],
    ['--grey -q 30 -e 2', { grey: true, quality: 30, effort: 2 }],
  ])('in encoding with %s', async (flags, options) => {
    const at = folderOf({ 'a.jpg': photo });
    const printed = JSON.parse(fic(['encode', at('a.jpg'), '--json', ...flags.split(' ')]).stdout);
    const result = await encodeFile(pathToFileURL(at('a.jpg')), at('b.fic'), options);
    expect(result).toMatchObject({ ...untimed(printed), width: 32, height: 48 });
    const others = [readFileSync(at('b.fic')), (await encodeBytes(photo, options)).bytes];
    for (const bytes of others) expect(readFileSync(at('a.fic')).equals(bytes)).toBe(true);
  });

  it.each([
    ['--format jpg --width 20 --height 12', { format: 'jpg', width: 20, height: 12 }, [8, 12, true]],
    ['--format webp --strip', { format: 'webp', strip: true }, [32, 48, false]],
  ])('in decoding with %s', async (flags, options, [width, height, hasExif]) => {
    const at = folderOf({ 'a.fic': file });
    const printed = JSON.parse(fic(['decode', at('a.fic'), '--json', ...flags.split(' ')]).stdout);
    const result = await decodeFile(at('a.fic'), at(`b.${options.format}`), options);
    expect(untimed(result)).toEqual({ ...untimed(printed), width, height });
    const others = [readFileSync(at(`b.${options.format}`)), (await decodeBytes(file, options)).bytes];
    for (const bytes of others) expect(readFileSync(printed.output).equals(bytes)).toBe(true);
    expect(others[0].includes('Nobody')).toBe(hasExif);
  });
});

it('reads and writes pixels, with their metadata', async () => {
  const at = folderOf({});
  const image = await readImage(photo, { keepMetadata: true });
  expect(image).toMatchObject({ width: 32, height: 48, channels: 3, notes: [] });
  expect(await writeImage(at('a.png'), image)).toEqual({ notes: [] });
  expect(await readImage(at('a.png'), { keepMetadata: true })).toEqual(image);
  expect(readFileSync(at('a.png')).equals((await toImageBytes(image)).bytes)).toBe(true);
  expect((await encodeBytes(image)).bytes).toEqual(file);
});

it.each([
  [{ height: 24 }, [16, 24]],
  [{ width: 16, height: 9000 }, [16, 24]],
  [{ width: 20, height: 20, crop: { x: 0, y: 0, width: 20, height: 10 } }, [20, 10]],
])('fits %j', async (options, size) => {
  const { width, height } = await decodeBytes(file, options);
  expect([width, height]).toEqual(size);
});

it('notes the clipping of pixels that it is given, as it does for a file', async () => {
  const { icc } = await sharp(await fromPixels(picture).withIccProfile('p3').png().toBuffer()).metadata();
  const red = { width: 1, height: 1, channels: 3, data: Uint8Array.of(255, 0, 0), metadata: { icc } };
  const { notes } = await encodeBytes(red, { convert: true });
  expect(notes.map(({ code }) => code)).toContain('colours-converted');
});

it('notes what it changes', async () => {
  const codes = ({ notes }) => notes.map(({ code }) => code);
  expect(codes(await encodeBytes(deep, { lossless: true, convert: true }))).toContain('depth-reduced');
  expect(codes(await toImageBytes(samplePicture(8, 8, 4), { format: 'jpg' }))).toEqual(['channel-dropped']);
  expect(await readImage(pages, { page: 2 })).toMatchObject({ height: 16, notes: [] });
});

it.each([
  [(at) => encodeFile(at('gone.png'), at('b.fic')), 'ENOENT', /gone.png: no such file/],
  [(at) => encodeFile(at('a.jpg'), at('no/b.fic')), 'no-folder', /b.fic: the folder/],
  [(at) => encodeFile(at('a.jpg'), at('a.fic'), { overwrite: false }), 'exists', /with `overwrite`/],
  [(at) => encodeFile(at('a.jpg'), at('a.jpg')), 'bad-option', /cannot write .jpg; use .fic/],
  [
    (at) => encodeFile(at('a.jpg'), { quality: 80 }),
    'bad-option',
    /output must be a path, not an object with quality/,
  ],
  [(at) => encodeFile(pages, at('a.fic')), 'several-pages', /`page`/],
  [(at) => decodeFile(at('a.jpg'), at('b.png')), 'not-fic', /a.jpg: not a .fic/],
  [(at) => decodeFile(file.subarray(0, 60), at('a.jpg')), 'damaged', /^the file is damaged/],
  [(at) => writeImage(at('b.png'), photo), 'bad-option', /picture must be pixels.*not bytes/],
  [(at) => writeImage(at('b.png'), readImage(photo)), 'bad-option', /a promise; await it/],
  [() => encodeBytes(deep, { lossless: true }), 'not-lossless', /`convert`/],
  [() => encodeBytes(photo, { maxPixels: 100 }), 'too-large', /raise it with `maxPixels`/],
  [() => encodeBytes(photo, { gray: true }), 'bad-option', /encodeBytes has no option "gray"/],
  [() => encodeBytes(photo, { quality: '80' }), 'bad-option', /quality must be a number, not the string/],
  [() => encodeBytes(photo, { tolerance: 8, ratio: 9 }), 'bad-option', /ratio and tolerance/],
  [() => encodeBytes(photo, { quality: 80, ratio: 9 }), 'bad-option', /ratio and quality/],
  [() => encodeBytes(photo, { threads: 0 }), 'bad-option', /threads must be/],
  [() => decodeBytes(file, { scale: 2, height: 9 }), 'bad-option', /scale and height/],
  [() => decodeBytes(file, { height: 4000 }), 'bad-option', /height .* from 1 to 3072/],
  [() => decodeBytes(file, { format: 'jxl' }), 'bad-option', /format must be one of png/],
  [() => readImage(new URL('https://example.com/a.png')), 'bad-option', /not a URL of https:/],
  [() => readImage(photo, { maxPixels: Number.NaN }), 'bad-option', /maxPixels must be/],
  [() => readImage(file), 'not-an-image', /./],
])('refusal %# is a FileError with a code, and changes no file', async (call, code, message) => {
  const at = folderOf({ 'a.jpg': photo, 'a.fic': file });
  const error = await call(at).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FileError);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
  expect(readdirSync(at())).toEqual(['a.fic', 'a.jpg']);
  expect([readFileSync(at('a.jpg')).equals(photo), readFileSync(at('a.fic')).equals(file)]).toEqual([
    true,
    true,
  ]);
});

it('stops at an abort with its reason, and writes nothing', async () => {
  const at = folderOf({});
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort('enough') };
  await expect(encodeFile(photo, at('a.fic'), options)).rejects.toBe('enough');
  expect(readdirSync(at())).toEqual([]);
});

describe('a program', () => {
  const run = (script, cwd) => {
    const entry = JSON.stringify(new URL('../../dist/lib/node.js', import.meta.url));
    const program = `import * as fic from ${entry};\n${script}`;
    return spawnSync(process.execPath, ['--input-type=module', '-e', program], {
      cwd,
      encoding: 'utf8',
      timeout: 60_000,
    });
  };

  it.skipIf(availableParallelism() < 2)('gets threads when its work needs them, and ends by itself', () => {
    const { status, stdout, stderr } = run(`
      let threads = 0;
      process.on('worker', () => threads++);
      const picture = (width, height) => ({ width, height, channels: 1, data: Uint8Array.from({ length: width * height }, (_, i) => (i * i) >> 9) });
      await Promise.all([fic.encodeBytes(picture(8, 8)), fic.encodeBytes(picture(8, 8))]);
      const [idle, wide] = [threads, picture(1024, 160)];
      const [two, one] = [await fic.encodeBytes(wide), await fic.encodeBytes(wide, { threads: 1 })];
      const done = performance.now();
      process.on('exit', () => console.log(idle, threads, Buffer.compare(one.bytes, two.bytes), performance.now() - done < 9000));`);
    expect([status, stdout, stderr]).toEqual([0, '0 2 0 true\n', '']);
  });

  it.skipIf(process.platform === 'win32')('keeps its own handler of a signal during a write', () => {
    const at = folderOf({});
    const { status, stdout } = run(
      `process.once('SIGTERM', () => console.log('heard'));
      process.on('newListener', (name) => name === 'SIGTERM' && setImmediate(() => process.kill(process.pid, name)));
      await fic.writeImage('a.pgm', { width: 1, height: 1, channels: 1, data: Uint8Array.of(7) });`,
      at(),
    );
    expect([status, stdout, readdirSync(at())]).toEqual([0, 'heard\n', ['a.pgm']]);
  });
});
