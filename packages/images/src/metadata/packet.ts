// An XMP packet is RDF in XML, in which a property is either an attribute or an element. It is known by its
// namespace, whatever its prefix. Edits leave every other byte as it is.
import { asBuffer } from '../containers/buffer.js';

/** The prefix by which this folder names each namespace. A prefix that a packet never declares is taken as it is. */
export const NAMESPACES = {
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  dc: 'http://purl.org/dc/elements/1.1/',
  xmp: 'http://ns.adobe.com/xap/1.0/',
  xmpNote: 'http://ns.adobe.com/xmp/note/',
  tiff: 'http://ns.adobe.com/tiff/1.0/',
  exif: 'http://ns.adobe.com/exif/1.0/',
  photoshop: 'http://ns.adobe.com/photoshop/1.0/',
  hdrgm: 'http://ns.adobe.com/hdr-gain-map/1.0/',
  HDRGainMap: 'http://ns.apple.com/HDRGainMap/1.0/',
  Container: 'http://ns.google.com/photos/1.0/container/',
  GCamera: 'http://ns.google.com/photos/1.0/camera/',
  GImage: 'http://ns.google.com/photos/1.0/image/',
  GDepth: 'http://ns.google.com/photos/1.0/depthmap/',
  Device: 'http://ns.google.com/photos/dd/1.0/device/',
  'mwg-rs': 'http://www.metadataworkinggroup.com/schemas/regions/',
  stArea: 'http://ns.adobe.com/xmp/sType/Area#',
  stDim: 'http://ns.adobe.com/xap/1.0/sType/Dimensions#',
  MPReg: 'http://ns.microsoft.com/photo/1.2/t/Region#',
  Iptc4xmpExt: 'http://iptc.org/std/Iptc4xmpExt/2008-02-29/',
  fic: 'urn:fic:xmp:1.0/',
};
const PREFIXES = new Map(Object.entries(NAMESPACES).map(([prefix, uri]) => [uri, prefix]));
/** Real packets nest about ten deep, and the parser's cost grows with the square of the depth. */
const DEEPEST = 100;
/** This bounds the memory, as a few bytes of a PNG can inflate to millions of elements. */
const MAX_PROPERTIES = 200_000;

/** An element or an attribute. */
export interface Property {
  /** With our prefix. */
  name: string;
  /** As it is written. */
  tag: string;
  isAttribute: boolean;
  /** Its UTF-8, a byte to a character. */
  value: string;
  parent?: Property;
  children: Property[];
  /** The namespaces that it declares. */
  declared?: Map<string, string>;
  start: number;
  end: number;
  /** Where an element's content starts and ends. Absent if it has no end tag. */
  content?: [number, number];
}

function nameOf(property: Property): string {
  const [prefix, local] = property.tag.includes(':') ? property.tag.split(':') : ['', property.tag];
  for (let scope: Property | undefined = property; scope; scope = scope.parent) {
    const uri = scope.declared?.get(prefix);
    if (uri !== undefined) return `${PREFIXES.get(uri) ?? `{${uri}}`}:${local}`;
  }
  return property.tag;
}

/** A structure's fields may stand in it, or in an `rdf:Description` inside it. */
export const fieldOf = ({ children }: Property, name: string): Property | undefined =>
  children
    .flatMap((child) => (child.name === 'rdf:Description' ? child.children : child))
    .find((child) => child.name === name);

/** A list's items stand in an `rdf:Seq`, `rdf:Bag` or `rdf:Alt` inside it. */
export const itemsOf = ({ children }: Property): Property[] => children.flatMap((list) => list.children);

export class Packet {
  readonly #edits: { start: number; end: number; text: string }[] = [];

  constructor(
    private readonly xml: string,
    /** In the order of the text. */
    readonly properties: Property[],
  ) {}

  named(name: string): Property[] {
    return this.properties.filter((property) => property.name === name);
  }

  /** `value` must need no escaping. */
  set(property: Property | undefined, value: string | number): void {
    if (property?.isAttribute) this.#edits.push({ ...property, text: `${property.tag}="${value}"` });
    else if (property?.content)
      this.#edits.push({ start: property.content[0], end: property.content[1], text: `${value}` });
  }

  remove({ isAttribute, start, end }: Property): void {
    this.#edits.push({
      start: isAttribute && this.xml[start - 1] === ' ' ? start - 1 : start,
      end,
      text: '',
    });
  }

  /** Adds XML at the end of an element's content. */
  append([, end]: [number, number], xml: string): void {
    this.#edits.push({ start: end, end, text: Buffer.from(xml).toString('latin1') });
  }

  /** The packet with its edits. One inside a part that is removed or replaced has no effect. */
  toBytes(): Uint8Array {
    let [edited, at] = ['', 0];
    for (const { start, end, text } of this.#edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
      if (start < at) continue;
      edited += this.xml.slice(at, start) + text;
      at = end;
    }
    return Buffer.from(edited + this.xml.slice(at), 'latin1');
  }
}

/** Undefined if the bytes are not XML in UTF-8, or are over the limits. */
export async function readPacket(bytes: Uint8Array): Promise<Packet | undefined> {
  // Loading the parser takes as long as reading a small picture, and most have no XMP to keep.
  const { Parser } = await import('htmlparser2');
  // Latin-1 maps bytes to characters one to one, so UTF-8 passes through unharmed.
  const xml = asBuffer(bytes).toString('latin1', 0, bytes.findLastIndex((byte) => byte !== 0) + 1);
  const all: Property[] = [];
  const open: Property[] = [];
  let isTooLarge = false;
  // The parser's own start is off after an end tag with a space in it.
  const tagStart = (): number => xml.lastIndexOf('<', parser.endIndex);
  const add = (tag: string, isAttribute: boolean, value = ''): Property => {
    const parent = open.at(-1);
    const property = {
      name: tag,
      tag,
      isAttribute,
      value,
      parent,
      children: [],
      start: isAttribute ? parser.startIndex : tagStart(),
      end: parser.endIndex,
    };
    parent?.children.push(property);
    isTooLarge ||= all.push(property) > MAX_PROPERTIES || open.length > DEEPEST;
    if (isTooLarge) parser.pause();
    return property;
  };
  const parser: InstanceType<typeof Parser> = new Parser(
    {
      onopentagname(tag) {
        open.push(add(tag, false));
      },
      onattribute(tag, value) {
        const element = open[open.length - 1];
        if (!/^xmlns(:|$)/.test(tag)) return void add(tag, true, value);
        element.declared ??= new Map();
        element.declared.set(tag.slice('xmlns:'.length), value);
      },
      onopentag() {
        open[open.length - 1].end = parser.endIndex + 1;
      },
      ontext(text) {
        if (open.length > 0) open[open.length - 1].value += text;
      },
      onclosetag(_, isImplied) {
        const element = open.pop();
        if (!element) return;
        if (isImplied) element.end = Math.max(element.end, parser.startIndex);
        else
          [element.content, element.end] = [[element.end, tagStart()], xml.indexOf('>', parser.endIndex) + 1];
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
  for (const property of all) property.name = nameOf(property);
  return all.length === 0 || isTooLarge || xml.includes('\0') ? undefined : new Packet(xml, all);
}
