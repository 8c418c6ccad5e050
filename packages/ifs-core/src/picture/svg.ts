import type { Point } from '../maps/vector.js';

const escapeText = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ').replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A whole document, with `title` kept as text. */
export const svgDocument = (width: number, height: number, title: string, body: readonly string[]): string =>
  [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escapeText(title)}</title>`,
    ...body,
    '</svg>\n',
  ].join('\n');

/** Path data for the line through the points, to a hundredth of a pixel. */
export const pathThrough = (points: readonly Point[]): string =>
  `M${points.map((point) => point.map((value) => Number(value.toFixed(2))).join(' ')).join('L')}`;
