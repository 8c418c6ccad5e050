import assert from 'node:assert';
import {
  decode,
  drawPartition,
  encode,
  FicError,
  inspect,
  readHeader,
  readMaps,
  readMetadata,
} from '../../../packages/codec/src/index.js';
import { crc32, readContainer } from '../../reference/container.js';
import { referenceDecode } from '../../reference/decode.js';
import { DamagedStream } from '../../reference/lossless/header.js';
import { randomClassicFile } from '../../support/classic-file.js';
import { sampleScreenshot } from '../../support/drawing.js';
import { seeded } from '../../support/random.js';
import { tossedFile } from '../../support/random-file.js';
import { samplePicture } from '../../support/sample.js';

const LIMIT = { maxPixels: 2 ** 12 };
const CHECKSUM_BYTES = 4;
/** The reference decoder is slow, so it sees one case in so many. */
const REFERENCE_SHARE = 64;

/** These have every kind of map, whatever the encoder would choose. */
function tossed(version, headers) {
  const random = seeded(version);
  const nextPlane = () => ({
    Q: random(20, 600),
    iterations: random(1, 3),
    strength: random(0, 7),
    copies: true,
  });
  return headers.map((header) => Buffer.from(tossedFile(random, { version, ...header }, nextPlane)));
}

const SHAPES = [
  { width: 1, height: 1, channels: 1 },
  { width: 32, height: 24, channels: 1 },
  { width: 15, height: 16, channels: 3 },
  { width: 7, height: 5, channels: 4 },
  { width: 9, height: 7, channels: 2, lossless: true },
  { width: 513, height: 2, channels: 1 },
];

const version1 = () => tossed(1, [...SHAPES, { width: 6, height: 5, channels: 3, lossless: true }]);

async function version2() {
  const metadata = { exif: Uint8Array.of(1, 2, 3), xmp: new Uint8Array(0), icc: new Uint8Array(130) };
  const recipes = [
    [samplePicture(17, 19, 3), { quality: 30, metadata }],
    [samplePicture(24, 16, 2), { quality: 30, tune: 'psnr' }],
    [sampleScreenshot(45, 20, 3), { lossless: true }],
  ];
  const files = tossed(2, [
    ...SHAPES,
    { width: 31, height: 17, channels: 3, halfChroma: true },
    { width: 16, height: 8, channels: 3, tunedForPsnr: true, chunks: [['NEXT', [1, 2]]] },
  ]);
  for (const [picture, options] of recipes) files.push(Buffer.from((await encode(picture, options)).bytes));
  return files;
}

async function version3() {
  const random = seeded(3);
  const files = SHAPES.map(({ width, height, channels }) =>
    randomClassicFile(random, width, height, { channels }),
  );
  for (const options of [{ quality: 40 }, { form: 'offset', block: 4, metadata: { xmp: Uint8Array.of(1) } }])
    files.push((await encode(samplePicture(24, 19, 1), { coder: 'classic', ...options })).bytes);
  return files.map((file) => Buffer.from(file));
}

const isRefusal = (error) => error instanceof FicError && error.code !== 'bad-option';

let sound = [];

/** Damage as it happens by accident, all of which must be refused. */
export const fic = {
  async samples() {
    sound = [...version1(), ...(await version2()), ...(await version3())];
    return sound;
  },
  isRefusal,
  async run(bytes) {
    await decode(bytes, LIMIT);
    assert(
      sound.some((file) => file.equals(bytes)),
      'a changed file was accepted',
    );
  },
};

async function zoom(bytes, { width, height }, random) {
  const scale = [0.3, 1.5, 2, 4, 64][random(0, 4)];
  const crop = { width: Math.min(width, 24 / scale), height: Math.min(height, 24 / scale) };
  const [x, y] = [random(0, Math.floor(width - crop.width)), random(0, Math.floor(height - crop.height))];
  const view = await decode(bytes, { scale, crop: { x, y, ...crop } });
  assert.equal(view.data.length, view.width * view.height * view.channels);
}

/** What else can be asked of a file that decodes. Each case asks one. */
const USES = [
  zoom,
  (bytes) => {
    const { mappedArea, bits, mappedBlocks, blocks } = inspect(bytes);
    assert(mappedArea >= 0 && mappedArea <= 1, `the mapped area is ${mappedArea}`);
    assert(mappedBlocks <= blocks && Object.values(bits).every(Number.isFinite));
  },
  async (bytes) => {
    for (const { blocks } of await readMaps(bytes))
      assert(blocks.every(({ mean, map }) => Number.isFinite(mean) && Math.abs(map?.contrast ?? 0) < 2));
  },
  (bytes) => drawPartition(bytes),
  (bytes, _, random) => decode(bytes, { start: 'noise', iterations: random(0, 2) }),
];

/** Its result, or undefined if it refuses the file as damaged. */
async function unlessDamaged(read) {
  try {
    return await read();
  } catch (error) {
    if (error.code === 'too-large' || !(isRefusal(error) || isReferenceRefusal(error))) throw error;
  }
}

const isReferenceRefusal = (error) => error instanceof DamagedStream || error.message.startsWith('damaged');

async function readInEveryWay(bytes) {
  const header = await unlessDamaged(() => readHeader(bytes, LIMIT));
  const file = await unlessDamaged(() => readContainer(bytes));
  assert.equal(Boolean(header), Boolean(file), 'the reference decoder judges the container otherwise');

  const random = seeded(file ? bytes.readInt32LE(bytes.length - CHECKSUM_BYTES) : 0);
  if (file && random(1, REFERENCE_SHARE) === 1) {
    const [actual, expected] = [
      await unlessDamaged(() => decode(bytes)),
      await unlessDamaged(() => referenceDecode(bytes)),
    ];
    assert.deepEqual(
      actual && [...actual.data],
      expected && [...expected.data],
      'the reference decoder reads it otherwise',
    );
  }
  const picture = await decode(bytes, LIMIT);
  assert.equal(picture.data.length, file.width * file.height * file.channels);
  assert.deepEqual(readMetadata(bytes).icc?.length, file.chunks.get('ICCP')?.length);
  await USES[random(0, USES.length - 1)](bytes, picture, random);
}

/** With a correct checksum, the damage reaches the parser and the kernels. */
const mended = (samples) => ({
  samples,
  isRefusal,
  quickCases: 500,
  mend(bytes) {
    const end = bytes.length - CHECKSUM_BYTES;
    if (end >= 0) bytes.writeUInt32LE(crc32(bytes.subarray(0, end)), end);
    return bytes;
  },
  run: readInEveryWay,
});

export const [fic1, fic2, fic3] = [version1, version2, version3].map(mended);
