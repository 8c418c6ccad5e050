import { formatMs, formatPercent } from '../../terminal/text.js';
import { SCORES } from './bd-rate.js';
import { type Column, csvLines, csvText, formatColumns, formatRate } from './columns.js';
import type { Contender } from './contenders.js';
import type { CodecName, Measure } from './flags.js';
import type { Standing } from './standings.js';
import { pointsOf, type Sweep } from './sweep.js';

const LABEL: Column<Standing> = ['', '', (row) => row.contender.label];

const formatGain = (percent: number | null): string => formatRate(percent).replace('+', '');

/** A time's column, and one of its ratio to each of the peers that was measured. */
function timeColumns(
  name: string,
  time: (row: Standing) => number,
  peers: Partial<Record<CodecName, string>>,
  standings: Standing[],
): Column<Standing>[] {
  const ratios = Object.entries(peers).flatMap(([codec, heading]): Column<Standing>[] => {
    const peer = standings.find(({ contender }) => contender.codec === codec);
    return peer ? [['', `×${heading}`, (row) => (time(row) / time(peer)).toFixed(2)]] : [];
  });
  return [[name, 'time', (row) => formatMs(time(row))], ...ratios];
}

function tableByScore(standings: Standing[]): string[] {
  const peers = { 'avif-4': 'AVIF 4' };
  const columns: Column<Standing>[] = [
    LABEL,
    ['against', 'AVIF 4', (row) => formatRate(row.ssimulacra2.bdRateAvifSsimulacra2)],
    ['same by', 'SSIM', (row) => formatRate(row.ssimulacra2.bdRateAvifSsim)],
    ['same by', 'PSNR', (row) => formatRate(row.ssimulacra2.bdRateAvifPsnr)],
    ['same by', 'colour', (row) => formatRate(row.ssimulacra2.bdRateAvifColour)],
    ['against', 'JPEG', (row) => formatRate(row.ssimulacra2.bdRateSsimulacra2) || 'none'],
    ['maps', 'save', (row) => formatGain(row.ssimulacra2.mapGainSsimulacra2)],
    ['span', 'covered', (row) => formatPercent(row.ssimulacra2.coverageSsimulacra2)],
    ...timeColumns('encode', (row) => row.ssimulacra2.encodeMsSsimulacra2, peers, standings),
    ...timeColumns('decode', (row) => row.ssimulacra2.decodeMsSsimulacra2, peers, standings),
  ];
  return [
    `Size and time at equal SSIMULACRA 2, over the scores from ${SCORES.from} to ${SCORES.to}`,
    ...formatColumns(columns, standings),
  ];
}

function tableByPsnr(standings: Standing[]): string[] {
  const columns: Column<Standing>[] = [
    LABEL,
    ['BD-rate', 'PSNR', (row) => formatRate(row.psnr.bdRate) || 'none'],
    ['BD-rate', 'SSIM', (row) => formatRate(row.psnr.bdRateSsim) || 'none'],
    ['against', 'WebP', (row) => formatRate(row.psnr.bdRateWebp)],
    ['maps', 'save', (row) => formatGain(row.psnr.mapGain)],
    ['span', 'covered', (row) => formatPercent(row.psnr.coverage)],
    ...timeColumns('encode', (row) => row.psnr.encodeMs, { webp: 'WebP', avif: 'AVIF' }, standings),
    ...timeColumns('decode', (row) => row.psnr.decodeMs, { webp: 'WebP' }, standings),
  ];
  return ['Size against JPEG, and time, at equal PSNR', ...formatColumns(columns, standings)];
}

const TABLES = { ssimulacra2: tableByScore, psnr: tableByPsnr };

export const formatStandings = (standings: Standing[], measures: readonly Measure[]): string[] =>
  measures.flatMap((measure) => ['', ...TABLES[measure](standings)]).slice(1);

export const listPoints = (contender: Contender, sweeps: Sweep[]) =>
  sweeps.flatMap((sweep) => pointsOf(sweep, contender).map((point) => ({ image: sweep.image, ...point })));

export function formatCsv(contenders: Contender[], sweeps: Sweep[]): string {
  const rows = contenders.flatMap((contender) =>
    listPoints(contender, sweeps).map((point) => [
      csvText(point.image),
      contender.codec,
      contender.effort,
      contender.maps,
      point.setting,
      point.bytes,
      point.bpp.toFixed(5),
      Number.isFinite(point.psnr) ? point.psnr.toFixed(4) : '',
      point.ssim.toFixed(6),
      point.encodeMs.toFixed(2),
      point.decodeMs.toFixed(2),
      point.ssimulacra2.toFixed(3),
      point.colourError.toFixed(4),
      contender.flags && csvText(contender.label),
    ]),
  );
  return csvLines(
    'image,codec,effort,maps,setting,bytes,bpp,psnr,ssim,encodeMs,decodeMs,ssimulacra2,colourError,row',
    rows,
  );
}
