import { IfsError, readSystems } from '../../../packages/ifs-core/src/index.js';
import { tablesAsText } from '../../../packages/studio/src/worker/open/html-tables.js';

const ROW =
  '<tr><td><p>.5</p><td>0<td>0<td><math><mfrac><mn>1</mn><mn>2</mn></mfrac></math><td>1<sup>[1]</sup><td>0</tr>';

/** A web page's tables, as the studio finds them on the clipboard. */
export const htmlTable = {
  samples: () =>
    [
      `<table><caption>Two maps</caption><tr><th>a<th>b<th>c<th>d<th>e<th>f</tr>${ROW}${ROW}</table>`,
      `<table><tr><td rowspan="2">Menu<td colspan="3"><table>${ROW}</table></table>`,
    ].map((html) => Buffer.from(html)),
  tokens: [
    '<table>',
    '</table>',
    '<tr>',
    '<td>',
    '<td rowspan=99 colspan=99>',
    '<msqrt>',
    '<msup>',
    '&minus;',
    '<!--',
  ],
  run(bytes) {
    const entries = readSystems(tablesAsText(String(bytes)));
    if (!entries.some(({ system }) => system)) throw entries[0].error;
  },
  isRefusal: (error) => error instanceof IfsError,
};
