// `--lossless`: every contender's one file for each picture, against its PNG.
import { compare, type Picture } from '@fic/codec';
import { toSharp } from '@fic/images';
import { formatBytes, formatMs } from '../../terminal/text.js';
import { type Column, csvLines, csvText, formatColumns } from './columns.js';
import type { Contender } from './contenders.js';
import { mean } from './curve.js';
import type { Subject } from './pictures.js';
import { runTrial } from './trial.js';

/** One picture in one codec. */
interface LosslessFile {
  image: string;
  bytes: number;
  pngBytes: number;
  encodeMs: number;
  decodeMs: number;
}

/** One picture in every codec, in the contenders' order. */
interface Stored {
  files: LosslessFile[];
  /** Whether the PNG is the input itself. */
  ownPng: boolean;
}

/** Sizes are geometric means of a ratio, so that every picture counts alike. */
interface LosslessStanding {
  contender: Contender;
  againstPng: number;
  againstWebp: number | null;
  /** The largest ratio to a PNG, and the picture that has it. */
  worstAgainstPng: number;
  worstImage: string;
  bytes: number;
  encodeMs: number;
  decodeMs: number;
  points: LosslessFile[];
}

const PNG_BIT_DEPTH_AT = 24;

/** Whether a file is a PNG with no more bits than were read of it, and so a fair reference. */
const isPlainPng = (file: Uint8Array): boolean =>
  Buffer.from(file.subarray(0, 4)).toString('latin1') === '\x89PNG' && file[PNG_BIT_DEPTH_AT] <= 8;

async function sizeAsPng(picture: Picture): Promise<number> {
  const image = await toSharp(picture);
  const sizeWith = async (adaptiveFiltering: boolean) =>
    (await image.clone().png({ compressionLevel: 9, adaptiveFiltering }).toBuffer()).length;
  return Math.min(await sizeWith(true), await sizeWith(false));
}

/** Refuses to give a size for a file that does not decode to the very same samples. */
export async function storeAll(
  contenders: Contender[],
  { image, picture, file }: Subject,
  onProgress: (done: number) => void,
): Promise<Stored> {
  const ownPng = file !== undefined && isPlainPng(file);
  const pngBytes = ownPng ? file.length : await sizeAsPng(picture);
  const files: LosslessFile[] = [];
  for (const contender of contenders) {
    onProgress(files.length / contenders.length);
    const { decoded, ...figures } = await runTrial(contender, picture);
    if (compare(picture, decoded).maxError > 0) throw new Error(`${contender.label} changed the picture`);
    files.push({ image, pngBytes, ...figures });
  }
  return { files, ownPng };
}

const geometricMean = (values: number[]): number => Math.exp(mean(values.map(Math.log)));

export function rankLossless(contenders: Contender[], pictures: Stored[]): LosslessStanding[] {
  const webp = contenders.findIndex(({ codec }) => codec === 'webp');
  return contenders.map((contender, row) => {
    const points = pictures.map(({ files }) => files[row]);
    const ratios = points.map(({ bytes, pngBytes }) => bytes / pngBytes);
    const worst = ratios.reduce((most, ratio) => Math.max(most, ratio));
    return {
      contender,
      againstPng: geometricMean(ratios),
      againstWebp:
        webp < 0 ? null : geometricMean(pictures.map(({ files }) => files[row].bytes / files[webp].bytes)),
      worstAgainstPng: worst,
      worstImage: points[ratios.indexOf(worst)].image,
      bytes: points.reduce((sum, { bytes }) => sum + bytes, 0),
      encodeMs: mean(points.map(({ encodeMs }) => encodeMs)),
      decodeMs: mean(points.map(({ decodeMs }) => decodeMs)),
      points,
    };
  });
}

const COLUMNS: Column<LosslessStanding>[] = [
  ['', '', (row) => row.contender.label],
  ['size', '×PNG', (row) => row.againstPng.toFixed(3)],
  ['', '×WebP', (row) => row.againstWebp?.toFixed(3) ?? ''],
  ['all', 'files', (row) => formatBytes(row.bytes)],
  ['encode', 'time', (row) => formatMs(row.encodeMs)],
  ['decode', 'time', (row) => formatMs(row.decodeMs)],
  ['worst', '×PNG', (row) => row.worstAgainstPng.toFixed(3)],
  ['worst', 'picture', (row) => row.worstImage],
];

export const formatLossless = (standings: LosslessStanding[]): string[] => formatColumns(COLUMNS, standings);

export function formatLosslessCsv(standings: LosslessStanding[]): string {
  const rows = standings.flatMap(({ contender, points }) =>
    points.map((file) => [
      csvText(file.image),
      contender.codec,
      contender.effort,
      file.bytes,
      file.pngBytes,
      file.encodeMs.toFixed(2),
      file.decodeMs.toFixed(2),
    ]),
  );
  return csvLines('image,codec,effort,bytes,pngBytes,encodeMs,decodeMs', rows);
}
