// Text chunks and comments travel in XMP, which a .fic file and every type of output can hold.
import type { Text } from './details.js';
import { fieldOf, itemsOf, NAMESPACES, type Property, readPacket } from './packet.js';

const EMPTY = Buffer.from(
  `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="${NAMESPACES.rdf}"></rdf:RDF></x:xmpmeta>`,
);
/** PNG's standard keywords, and where other programs look for each in XMP. */
const DUBLIN_CORE = new Map([
  ['Title', 'dc:title'],
  ['Author', 'dc:creator'],
  ['Description', 'dc:description'],
  ['Copyright', 'dc:rights'],
]);

/** XML has no way to write most control characters. */
const escaped = (text: string): string =>
  text.replace(/[^\t\n\r\x20-\ufffd]/g, '').replace(/[&<>"\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const textIn = (property: Property | undefined): string =>
  Buffer.from(property?.value ?? '', 'latin1').toString();

export async function textsOf(xmp: Uint8Array | undefined): Promise<Text[]> {
  const packet = xmp && (await readPacket(xmp));
  return (packet?.named('fic:Texts') ?? []).flatMap(itemsOf).map((item) => {
    const text = fieldOf(item, 'fic:Text');
    const language = text && fieldOf(text, 'xml:lang');
    return {
      keyword: textIn(fieldOf(item, 'fic:Keyword')),
      text: textIn(text),
      language: language && textIn(language),
    };
  });
}

function toItem({ keyword, text, language }: Text): string {
  const attribute = language === undefined ? '' : ` xml:lang="${escaped(language)}"`;
  const fields = `<fic:Keyword>${escaped(keyword)}</fic:Keyword><fic:Text${attribute}>${escaped(text)}</fic:Text>`;
  return `<rdf:li rdf:parseType="Resource">${fields}</rdf:li>`;
}

const toDublinCore = (name: string, { text }: Text): string =>
  name === 'dc:creator'
    ? `<${name}><rdf:Seq><rdf:li>${escaped(text)}</rdf:li></rdf:Seq></${name}>`
    : `<${name}><rdf:Alt><rdf:li xml:lang="x-default">${escaped(text)}</rdf:li></rdf:Alt></${name}>`;

/** The XMP with these texts in place of any that it has. Undefined if nothing is left of it. */
export async function withTexts(xmp: Uint8Array | undefined, texts: Text[]): Promise<Uint8Array | undefined> {
  const packet = await readPacket(xmp ?? EMPTY);
  const root = packet?.named('rdf:RDF')[0]?.content;
  // A packet with no place for properties has none.
  if (!packet || !root) return withTexts(undefined, texts);
  for (const list of packet.named('fic:Texts')) packet.remove(list);
  if (texts.length === 0) {
    const isLeft = ({ name, parent }: Property) =>
      parent?.name === 'rdf:Description' && !/^(rdf|fic):/.test(name);
    return packet.properties.some(isLeft) ? packet.toBytes() : undefined;
  }
  const standard = [...DUBLIN_CORE].map(([keyword, name]) => {
    const text = texts.find((one) => one.keyword === keyword);
    return text && packet.named(name).length === 0 ? toDublinCore(name, text) : '';
  });
  const declarations = (['rdf', 'dc', 'fic'] as const).map(
    (prefix) => `xmlns:${prefix}="${NAMESPACES[prefix]}"`,
  );
  const list = `<fic:Texts><rdf:Seq>${texts.map(toItem).join('')}</rdf:Seq></fic:Texts>`;
  packet.append(
    root,
    `<rdf:Description rdf:about="" ${declarations.join(' ')}>${standard.join('')}${list}</rdf:Description>`,
  );
  return packet.toBytes();
}
