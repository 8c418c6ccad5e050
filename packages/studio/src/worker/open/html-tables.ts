// The tables of a web page as tab-separated text. A browser's own plain text breaks a row at each <p> in a cell.
import { IfsError } from '@fic/ifs-core';
import { DomUtils, parseDocument } from 'htmlparser2';

type Node = ReturnType<typeof parseDocument>['children'][number];
type Element = ReturnType<typeof DomUtils.getElementsByTagName>[number];

/** No table of maps has a cell that spans more. */
const MOST_SPAN = 16;
/** Far more than a table of the most maps has, and few enough that spans cannot fill the memory. */
const MOST_CELLS = 100_000;
const CELL = /^t[dh]$/;
const BLOCKS = /^(?:p|div|br|li|h\d)$/;
/** White space between the parts of a formula means nothing. */
const MATHML_GROUPS = /^(?:math|semantics|m(?:row|style|frac|sqrt|su[bp]))$/;
const UNSEEN = /^(?:script|style|annotation|annotation-xml)$/;

const childrenOf = (parent: Element, names = /./): Element[] =>
  parent.children.filter(DomUtils.isTag).filter(({ name }) => names.test(name));

function textOf(node: Node): string {
  if (DomUtils.isText(node)) return node.data;
  if (!DomUtils.isTag(node) || UNSEEN.test(node.name)) return '';
  // Typeset formulas come twice: as MathML, and as glyphs that are hidden from screen readers.
  if (node.attribs['aria-hidden'] === 'true') return '';
  const parts = (MATHML_GROUPS.test(node.name) ? childrenOf(node) : node.children).map(textOf);
  const text = parts.join('');
  if (node.name === 'mfrac') return parts.join('/');
  if (node.name === 'msqrt') return `√${text}`;
  if (node.name === 'msup') return parts[1] === '∘' ? `${parts[0]}°` : parts.join('^');
  // A footnote's mark is dropped. A power must not pass for more digits.
  if (node.name === 'sup') return /^\s*(?:\[.*\]|[*†‡]+)?\s*$/s.test(text) ? '' : `^${text}`;
  return BLOCKS.test(node.name) ? ` ${text} ` : text;
}

const lineOf = (element: Element): string => textOf(element).replace(/\s+/g, ' ').trim();

const spanOf = ({ attribs }: Element, name: string): number =>
  Math.min(MOST_SPAN, Math.max(1, Number.parseInt(attribs[name], 10) || 1));

/** A cell that spans several has its text in the first, as a spreadsheet gives it. */
function gridOf(table: Element): string[][] {
  const rows = DomUtils.getElementsByTagName('tr', table.children);
  const grid = rows.map((): string[] => []);
  for (const [top, row] of rows.entries()) {
    let left = 0;
    for (const cell of childrenOf(row, CELL)) {
      while (left in grid[top]) left++;
      for (const covered of grid.slice(top, top + spanOf(cell, 'rowspan')))
        for (let across = 0; across < spanOf(cell, 'colspan'); across++) covered[left + across] = '';
      grid[top][left] = lineOf(cell);
    }
  }
  return grid;
}

/** Each table under its caption, with a blank line between two. Those that only lay out others are left out. */
export function tablesAsText(html: string): string {
  const page = parseDocument(html);
  const cells = DomUtils.getElementsByTagName((name) => CELL.test(name), page);
  if (cells.reduce((sum, cell) => sum + spanOf(cell, 'rowspan') * spanOf(cell, 'colspan'), 0) > MOST_CELLS)
    throw new IfsError('too-large', `the table is over the limit of ${MOST_CELLS} cells`);
  return DomUtils.getElementsByTagName('table', page)
    .filter(({ children }) => !DomUtils.existsOne(({ name }) => name === 'table', children))
    .map((table) =>
      [...childrenOf(table, /^caption$/).map(lineOf), ...gridOf(table).map((row) => row.join('\t'))].join(
        '\n',
      ),
    )
    .join('\n\n');
}
