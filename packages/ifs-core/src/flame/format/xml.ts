import { Parser } from 'htmlparser2';
import { IfsError } from '../../errors.js';
import { checkEntryCount } from '../../formats/entry.js';

export interface Element {
  name: string;
  /** By their names in lower case, in the file's order. */
  attributes: Map<string, string>;
  text: string;
}

/** A `<flame>` and the elements directly inside it or inside its transforms. */
export interface FlameElement extends Element {
  line: number;
  children: Element[];
  /** Whether it has its end tag. */
  closed: boolean;
}

/** A sheep's `<edit>` history nests one level a generation. Far deeper nesting would only slow the parser. */
const DEEPEST = 2000;

/**
 * Finds the flames, under any root or none. The parser forgives what editors write, such as a bare `&` in a
 * name. It skips a DTD unread, so an entity that one declares stays as text.
 */
export function findFlames(text: string): FlameElement[] {
  const flames: FlameElement[] = [];
  const open: Element[] = [];
  const lineAt = lineCounter(text);
  const parser: Parser = new Parser(
    {
      onopentagname(name) {
        if (open.length === DEEPEST)
          throw new IfsError('too-large', `the XML is over the limit of ${DEEPEST} nested elements`);
        const element: Element = { name, attributes: new Map(), text: '' };
        if (name === 'flame') {
          const flame = { ...element, line: lineAt(parser.startIndex), children: [], closed: false };
          checkEntryCount(flames.push(flame));
          open.push(flame);
          return;
        }
        const parent = open.at(-1);
        const owner = parent?.name.endsWith('xform') ? open.at(-2) : parent;
        if (isFlame(owner)) owner.children.push(element);
        open.push(element);
      },
      onattribute: (name, value) => open.at(-1)?.attributes.set(name, value),
      ontext(more) {
        const element = open.at(-1);
        if (element?.name === 'palette') element.text += more;
      },
      onclosetag(_, implied) {
        const element = open.pop();
        if (isFlame(element)) element.closed = !implied;
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  parser.end(text);
  return flames;
}

const isFlame = (element?: Element): element is FlameElement => element?.name === 'flame';

/** Gives the line of each of a rising series of places in a text. */
function lineCounter(text: string): (index: number) => number {
  let [line, at] = [1, 0];
  return (index) => {
    for (; at < index; at++) if (text[at] === '\n') line++;
    return line;
  };
}
