import { type Comparison, compare, decode, readHeader, readMetadata, toGrey } from '@fic/codec';
import { checkSignature, inCommonColours, type Tagged, toSrgb } from '@fic/images';
import { IMAGE_TYPES } from '@fic/images/types';
import { blaming } from '@fic/node/files';
import { type Compression, compressionOf, decodeJobs, isFic, withPool } from '@fic/node/internal';
import { checkImageSize } from '../../images/limits.js';
import { parseImage, parseUnconverted } from '../../images/read.js';
import { writeImage } from '../../images/write.js';
import { inputName, readInput } from '../../io/input.js';
import { checkOutput, outputType } from '../../io/output.js';
import { formatCompression } from '../../terminal/compression.js';
import { type NoteListener, Reporter } from '../../terminal/report.js';
import { formatPercent, formatPsnr } from '../../terminal/text.js';
import { drawDifference } from './difference.js';
import { type CompareFlags, DEFAULT_THRESHOLD } from './flags.js';

interface Input {
  name: string;
  bytes: Uint8Array;
  /** Only for a .fic file. */
  metadata?: Tagged['metadata'];
}

interface Side {
  picture: Tagged;
  /** Only for a .fic file. */
  compression?: Compression;
}

function open(path: string, { maxPixels }: CompareFlags): Promise<Input> {
  const name = inputName(path);
  return blaming(name, async () => {
    const bytes = await readInput(path, (head) => isFic(head) || checkSignature(head));
    return { name, bytes, metadata: isFic(bytes) ? readMetadata(bytes, { maxPixels }) : undefined };
  });
}

/** Without `like`, an image keeps its own samples if it can, so that a lossless copy shows no difference. */
async function readImageSide(
  { name, bytes }: Input,
  { maxPixels, page }: CompareFlags,
  like: Tagged['metadata'],
  report: Reporter,
): Promise<Tagged> {
  const note: NoteListener = (text, code) => report.note(`${name}: ${text}`, code);
  const options = { maxPixels, page, note };
  return like ? parseImage(bytes, { ...options, like }) : parseUnconverted(bytes, options);
}

async function readSide(
  input: Input,
  flags: CompareFlags,
  like: Tagged['metadata'],
  report: Reporter,
): Promise<Side> {
  const { bytes, metadata } = input;
  const { maxPixels, threads } = flags;
  if (!isFic(bytes)) return { picture: await readImageSide(input, flags, like, report) };
  const header = readHeader(bytes, { maxPixels });
  const picture = await withPool('codec', threads, async (pool) =>
    decode(bytes, { maxPixels, ...(await pool.start({ jobs: decodeJobs(header) })) }),
  );
  return { picture: { ...picture, metadata }, compression: compressionOf(picture, bytes.length) };
}

function describe(comparison: Comparison, pixels: number): string[] {
  const { ssimulacra2, psnr, ssim, rmse, maxError, differingPixels } = comparison;
  return [
    `SSIMULACRA 2      ${ssimulacra2.toFixed(2)}`,
    `PSNR              ${formatPsnr(psnr)}`,
    `SSIM              ${ssim.toFixed(4)}`,
    `RMSE              ${rmse.toFixed(2)}`,
    `largest error     ${maxError}`,
    `differing pixels  ${differingPixels} (${formatPercent(differingPixels / pixels)})`,
  ];
}

export async function run(first: string, second: string, flags: CompareFlags): Promise<void> {
  const paths = [first, second];
  const report = new Reporter(flags, [flags.diff]);
  if (flags.diff) {
    outputType(flags.diff, IMAGE_TYPES);
    checkOutput(flags.diff, { inputs: paths });
  } else report.ignored({ threshold: flags.threshold }, 'without --diff');
  const { comparison, compression, pixels } = await report.progress('comparing', async (onProgress) => {
    const inputs = [await open(first, flags), await open(second, flags)];
    // The original is read into the colours of its copy: those of a .fic file, or else of the second picture.
    const order = isFic(inputs[0].bytes) ? [0, 1] : [1, 0];
    const sides: Side[] = [];
    let like: Tagged['metadata'];
    for (const [done, index] of order.entries()) {
      sides[index] = await blaming(inputs[index].name, () => readSide(inputs[index], flags, like, report));
      like = sides[index].picture.metadata ?? {};
      onProgress((done + 1) / (inputs.length + 1));
    }
    const pictures = await inCommonColours(sides[0].picture, sides[1].picture);
    // Grey is the luma of sRGB.
    const asMeasured = async (picture: Tagged) => (flags.grey ? toGrey(await toSrgb(picture)) : picture);
    const [a, b] = await Promise.all(pictures.map(asMeasured));
    if (flags.diff) checkImageSize(flags.diff, a);
    const comparison = await blaming(paths.map(inputName).join(' and '), () => compare(a, b));
    if (flags.diff)
      await writeImage(
        flags.diff,
        await drawDifference(a, b, flags.threshold ?? DEFAULT_THRESHOLD),
        report.note,
      );
    return {
      comparison,
      compression: sides[1].compression ?? sides[0].compression,
      pixels: a.width * a.height,
    };
  });
  report.result({ a: paths[0], b: paths[1], ...comparison, ...compression }, [
    ...describe(comparison, pixels),
    ...(compression ? [`.fic file         ${formatCompression(compression)}`] : []),
  ]);
}
