import type { Collage } from '@fic/ifs-core';

export const figure = (value: number, digits = 6): string => String(Number(value.toPrecision(digits)));

/** A coordinate that is tiny beside the others is 0 but for rounding. */
export function pointText(point: readonly number[]): string {
  const noise = 1e-14 * Math.max(...point.map(Math.abs));
  return `(${point.map((value) => figure(Math.abs(value) < noise ? 0 : value, 10)).join(', ')})`;
}

export function boundsText(bounds: readonly number[]): string {
  const axes = [...'xyz'.slice(0, bounds.length / 2)];
  const spans = axes.map((axis, i) => {
    const [low, high] = [bounds[i], bounds[axes.length + i]];
    // Ends that lie close together, far from 0, need more digits to differ.
    const extra = high > low ? Math.max(0, Math.floor(Math.log10(Math.abs(high) / (high - low)))) : 0;
    return `${axis} ${[low, high].map((end) => figure(end, Math.min(17, 6 + extra))).join(' to ')}`;
  });
  return spans.join(', ');
}

export function collageRows({ collageDistance, collageBound, attractorDistance, iou }: Collage): string[][] {
  return [
    ['collage distance ε', `${collageDistance.toFixed(1)} pixels`],
    [
      'bound ε/(1−s)',
      collageBound === null ? 'none, since not every map contracts' : `${collageBound.toFixed(1)} pixels`,
    ],
    ['attractor distance', `${attractorDistance.toFixed(1)} pixels`],
    ['intersection/union', `${iou.toFixed(3)}, both thickened by 2 pixels`],
  ];
}

/** Rows of a label and its text, with the texts lined up. */
export function labelled(rows: string[][]): string[] {
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, text]) => `  ${label.padEnd(width)}  ${text}`);
}
