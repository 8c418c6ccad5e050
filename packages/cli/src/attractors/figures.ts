import type { Collage } from '@fic/ifs-core';

/** A number to about six places, without the noise of rounding. */
export const figure = (value: number, digits = 6): string =>
  String(Number(Number(value.toFixed(12)).toPrecision(digits)));

export const pointText = (point: readonly number[]): string =>
  `(${point.map((value) => figure(value, 10)).join(', ')})`;

export function boundsText(bounds: readonly number[]): string {
  const dimension = bounds.length / 2;
  const spans = [...'xyz'.slice(0, dimension)].map(
    (axis, i) => `${axis} ${figure(bounds[i])} to ${figure(bounds[dimension + i])}`,
  );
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
