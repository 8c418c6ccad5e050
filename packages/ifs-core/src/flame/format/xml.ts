import { Parser } from 'htmlparser2';
import { IfsError, quote } from '../../errors.js';
import { checkEntryCount } from '../../formats/entry.js';

export interface Element {
  /** In lower case, as are the names of its attributes, which are in the file's order. */
  name: string;
  attributes: Map<string, string>;
  children: Element[];
  text: string;
  line: number;
  /** Whether it has its end tag. */
  closed: boolean;
  /** In a flame, the first place where its XML is badly formed. */
  fault?: string;
}

/** A sheep's `<edit>` history nests one level a generation. Far deeper nesting would only slow the parser. */
const DEEPEST = 2000;
/** XML's names, and JWildfire's, which number a repeated variation as `linear#1#`. */
const NAME = /^[\p{L}_][\p{L}\p{N}_.:#-]*$/u;
/** Text has no place in these, so any that is there is what is left of a tag. */
const WITHOUT_TEXT = /^(flames?|jwf-flame|layer|(final)?xform)?$/;

const isFlame = ({ name }: Element): boolean => name === 'flame' || name === 'jwf-flame';

/**
 * Finds the flames, under any root or none. The parser forgives everything, so the faults that could lose part of
 * a flame are looked for here; one outside all flames counts against each. What editors write is let pass, such as
 * a bare `&` in a name. A DTD is skipped unread, so an entity that one declares stays as text.
 */
export function findElements(text: string, isWanted = isFlame): Element[] {
  const found: Element[] = [];
  const root: Element = { name: '', attributes: new Map(), children: [], text: '', line: 1, closed: true };
  const open = [root];
  /** Those of the open elements that faults count against. */
  const owners = [root];
  const lineAt = lineCounter(text);
  let [seen, inDtd] = [0, false];
  const fault = (what: string, line = lineAt(parser.startIndex)): void => {
    owners[owners.length - 1].fault ??= `line ${line} has ${what}`;
  };
  // The parser reports all of the text but the end tags that close nothing.
  const advance = (): void => {
    const skipped = text.slice(seen, parser.startIndex);
    if (skipped.includes('</')) fault('an end tag that closes nothing', lineAt(seen + skipped.indexOf('</')));
    seen = parser.endIndex + 1;
  };
  const parser: Parser = new Parser(
    {
      onopentagname(name) {
        advance();
        if (open.length > DEEPEST)
          throw new IfsError('too-large', `the XML is over the limit of ${DEEPEST} nested elements`);
        if (!NAME.test(name)) fault(`a tag named ${quote(name)}`);
        const line = lineAt(parser.startIndex);
        const element: Element = { name, attributes: new Map(), children: [], text: '', line, closed: false };
        if (isWanted(element)) {
          checkEntryCount(found.push(element));
          owners.push(element);
        } else open[open.length - 1].children.push(element);
        if (name === 'xform' && owners.length === 1) fault('an <xform> outside any flame');
        open.push(element);
        inDtd = false;
      },
      onattribute(name, value, quoted) {
        const { attributes } = open[open.length - 1];
        if (!NAME.test(name) || !quoted)
          fault(`${quote(name)}, which is not an attribute with its value in quotes`);
        else if ((attributes.get(name) ?? value) !== value) fault(`two values for ${quote(name)}`);
        // A copy of a salvaged flame must not take a broken name into its own markup.
        if (NAME.test(name)) attributes.set(name, value);
      },
      onopentag: advance,
      ontext(more) {
        advance();
        const element = open[open.length - 1];
        if (element.name === 'palette') element.text += more;
        if (WITHOUT_TEXT.test(element.name) && !inDtd && more.trim()) {
          const line = lineAt(parser.startIndex + more.search(/\S/));
          fault(`the stray text ${quote(more.trim())}`, line);
        }
      },
      oncomment: advance,
      onprocessinginstruction(name) {
        advance();
        inDtd ||= name === '!doctype';
      },
      onclosetag(name, implied) {
        const element = open[open.length - 1];
        const selfClosed = text.startsWith('/>', parser.endIndex - 1) && seen > parser.endIndex;
        element.closed = !implied || selfClosed;
        if (!implied) advance();
        if (!element.closed) fault(`a <${name}> that is never closed`, element.line);
        if (open.pop() === owners[owners.length - 1]) owners.pop();
      },
      onend() {
        if (text.slice(seen).trim()) fault('a tag that is stray or unfinished', lineAt(text.length));
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  parser.end(text);
  return found.map((element) => ({ ...element, fault: element.fault ?? root.fault }));
}

/** Gives the line of each of a rising series of places in a text. */
function lineCounter(text: string): (index: number) => number {
  let [line, at] = [1, 0];
  return (index) => {
    for (; at < index; at++) if (text[at] === '\n') line++;
    return line;
  };
}
