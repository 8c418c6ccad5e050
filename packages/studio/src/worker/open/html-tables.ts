// The tables of a web page as tab-separated text. A browser's own plain text breaks a row at each <p> in a cell.
import { DomUtils, parseDocument } from 'htmlparser2';

type Node = ReturnType<typeof parseDocument>['children'][number];
type Element = ReturnType<typeof DomUtils.getElementsByTagName>[number];

/** No table of maps has a cell that spans more. */
const MOST_SPAN = 16;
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
    for (const cell of childrenOf(row, /^t[dh]$/)) {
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
  const tables = DomUtils.getElementsByTagName('table', parseDocument(html));
  return tables
    .filter(({ children }) => !DomUtils.existsOne(({ name }) => name === 'table', children))
    .map((table) =>
      [...childrenOf(table, /^caption$/).map(lineOf), ...gridOf(table).map((row) => row.join('\t'))].join(
        '\n',
      ),
    )
    .join('\n\n');
}
