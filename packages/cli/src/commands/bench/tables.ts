import { formatMs, formatPercent, table } from '../../terminal/text.js';
import type { Contender } from './contenders.js';
import type { CodecName } from './flags.js';
import type { Standing } from './standings.js';
import { pointsOf, type Sweep } from './sweep.js';

export function formatRate(percent: number | null): string {
  if (percent === null) return '';
  return `${percent > 0 ? '+' : ''}${percent.toFixed(1)}%`.replace('-', '−');
}

/** The table for the terminal. A column that has nothing to show is left out. */
export function formatStandings(standings: Standing[]): string[] {
  const relativeTo = (name: CodecName, time: 'encodeMs' | 'decodeMs') => {
    const peer = standings.find(({ contender }) => contender.codec === name);
    return (row: Standing): string => (peer ? (row[time] / peer[time]).toFixed(2) : '');
  };
  const columns: [string, string, (row: Standing) => string][] = [
    ['', '', (row) => row.contender.label],
    ['BD-rate', 'PSNR', (row) => formatRate(row.bdRate) || 'none'],
    ['BD-rate', 'SSIM', (row) => formatRate(row.bdRateSsim) || 'none'],
    ['against', 'WebP', (row) => formatRate(row.bdRateWebp)],
    ['maps', 'save', (row) => formatRate(row.mapGain).replace('+', '')],
    ['span', 'covered', (row) => formatPercent(row.coverage)],
    ['encode', 'time', (row) => formatMs(row.encodeMs)],
    ['', '×WebP', relativeTo('webp', 'encodeMs')],
    ['', '×AVIF', relativeTo('avif', 'encodeMs')],
    ['decode', 'time', (row) => formatMs(row.decodeMs)],
    ['', '×WebP', relativeTo('webp', 'decodeMs')],
  ];
  const shown = columns.filter(([, , cell]) => standings.some((row) => cell(row)));
  return table([
    shown.map(([above]) => above),
    shown.map(([, below]) => below),
    ...standings.map((row) => shown.map(([, , cell]) => cell(row))),
  ]);
}

export const listPoints = (contender: Contender, sweeps: Sweep[]) =>
  sweeps.flatMap((sweep) => pointsOf(sweep, contender).map((point) => ({ image: sweep.image, ...point })));

/** Quoted where need be, and never something that a spreadsheet would run as a formula. */
function csvText(text: string): string {
  const inert = /^[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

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
    ]),
  );
  return ['image,codec,effort,maps,setting,bytes,bpp,psnr,ssim,encodeMs,decodeMs', ...rows]
    .map((row) => `${row}\n`)
    .join('');
}
