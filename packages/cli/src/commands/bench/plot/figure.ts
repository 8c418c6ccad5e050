// The plot: a row of two panels for each measure.
import { PSNR, SSIM, SSIMULACRA2 } from '../bd-rate.js';
import { JPEG } from '../contenders.js';
import type { Measure } from '../flags.js';
import { mainReference, type Standing } from '../standings.js';
import type { Sweep } from '../sweep.js';
import { PANEL, text } from './panel.js';
import { legendHeight, qualityPanel, type Scale } from './quality.js';
import { speedPanel } from './speed.js';

const MARGIN = { left: 62, top: 70, right: 24 };
const PITCH = { x: PANEL.width + 84, y: PANEL.height + 96 };

const BY_PSNR: Scale = { name: 'PSNR (dB)', metric: PSNR, rate: (row) => row.psnr.bdRate, reference: JPEG };
const BY_SSIM: Scale = {
  name: 'SSIM',
  metric: SSIM,
  shown: (decibels) => 1 - 10 ** (-decibels / 10),
  rate: (row) => row.psnr.bdRateSsim,
  reference: JPEG,
};

function byScore(standings: Standing[]): Scale {
  const reference = mainReference(standings.map(({ contender }) => contender));
  const key = reference === JPEG ? 'bdRateSsimulacra2' : 'bdRateAvifSsimulacra2';
  return { name: 'SSIMULACRA 2', metric: SSIMULACRA2, rate: (row) => row.ssimulacra2[key], reference };
}

/** A panel is its heading, and then its drawing. */
function panelsOf(measure: Measure, standings: Standing[], sweeps: Sweep[]): string[][] {
  if (measure === 'psnr') {
    return [
      ['Squared error: higher is better', ...qualityPanel(standings, sweeps, BY_PSNR)],
      ['Structure of the luma: higher is better', ...qualityPanel(standings, sweeps, BY_SSIM)],
    ];
  }
  const score = byScore(standings);
  return [
    ['What people see: higher is better', ...qualityPanel(standings, sweeps, score)],
    ['Size against time: lower and further left is better', ...speedPanel(standings, score)],
  ];
}

export function drawPlot(
  standings: Standing[],
  sweeps: Sweep[],
  measures: readonly Measure[],
  title: string,
): string {
  const panels = measures.flatMap((measure) => panelsOf(measure, standings, sweeps));
  const width = MARGIN.left + PITCH.x + PANEL.width + MARGIN.right;
  const rowPitch = PITCH.y + legendHeight(standings.length);
  const height = MARGIN.top + measures.length * rowPitch;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#222" role="img">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<g font-size="15">${text(MARGIN.left, 28, 'start', title)}</g>`,
    ...panels.flatMap(([heading, ...body], index) => [
      `<g transform="translate(${MARGIN.left + (index % 2) * PITCH.x} ${MARGIN.top + (index >> 1) * rowPitch})">`,
      `<g font-weight="bold">${text(0, -12, 'start', heading)}</g>`,
      ...body,
      '</g>',
    ]),
    '</svg>\n',
  ].join('\n');
}
