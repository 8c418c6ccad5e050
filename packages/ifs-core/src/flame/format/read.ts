import { checkKind, checkOptions, type OptionKinds } from '../../arguments.js';
import type { BytesLike } from '../../bytes.js';
import { IfsError, quote } from '../../errors.js';
import { errorInEntry } from '../../formats/entry.js';
import { textOf } from '../../formats/read.js';
import { cleanName } from '../../formats/text.js';
import type { Flame } from '../flame.js';
import { coloursOf } from '../settings.js';
import { Attributes, type Dialect, listed, type Reading } from './attributes.js';
import { type Collection, collectionOf, readColours } from './palette.js';
import { readBackground, readBlurs, readCamera, readTone } from './picture.js';
import { readTransforms } from './transforms.js';
import { noteUnknown, OF_FLAME, takeCurves, takeKnown } from './unhonoured.js';
import { type Element, findElements } from './xml.js';

/** One flame of a file. One that cannot be drawn has an `error` in place of its `flame`. */
export type FlameEntry = {
  name: string;
  /** Where it begins, from 1. */
  line: number;
  /** What was mended, and with `salvage` what was left out. */
  notes: string[];
} & (
  | { flame: Flame; error?: undefined; salvageable?: undefined }
  | { flame?: undefined; error: IfsError /** Whether `salvage` would give a flame. */; salvageable: boolean }
);

export interface ReadFlameOptions {
  /** Leaves out what fic cannot draw, with a note, where it would refuse the flame. */
  salvage?: boolean;
  /** Colours for every flame, in place of any that it has or numbers. */
  palette?: string;
  /** Gives flam3's `flam3-palettes.xml`, if it is at hand. It is called only for a flame that numbers its palette. */
  flam3Palettes?: () => Uint8Array | string | undefined;
}

const READ_OPTIONS: OptionKinds<ReadFlameOptions> = {
  salvage: 'boolean',
  palette: 'string',
  flam3Palettes: 'function',
};

const DIALECTS: [version: RegExp, Dialect][] = [
  [/apophysis.*7x/i, 'apophysis-7x'],
  [/apophysis/i, 'apophysis'],
  [/^\s*ember|fractorium/i, 'fractorium'],
  [/jwildfire/i, 'jwildfire'],
];

const CREDITS = [
  'author',
  'nick',
  'url',
  'notes',
  'id',
  'brood',
  'genebank',
  'parents',
  'singularity',
  'generation',
];
/** The elements that are read, and those that hold a history, an editor's state or a camera's motion. */
const KNOWN_ELEMENTS = /^((final)?xform|symmetry|colors?|palette|layer|edit|xdata|flame_motion)$/;

/**
 * Reads the flames of a `.flam3` or `.flame` file, or of a PNG that carries one. It throws only if there is no flame
 * at all. `name` is for flames that have none.
 */
export function readFlames(
  file: BytesLike | string,
  name = 'flame',
  options: ReadFlameOptions = {},
): FlameEntry[] {
  checkKind('the file', file, ['bytes', 'string']);
  checkKind('the name', name, 'string');
  checkOptions('readFlames', options, READ_OPTIONS);
  const palette = options.palette === undefined ? undefined : coloursOf(options.palette);
  const collection = collectionOf(options.flam3Palettes);
  const elements = flameElements(file);
  return elements.map((element, i) => {
    const own = cleanName(element.attributes.get('name') ?? '');
    const fallback = (cleanName(name) || 'flame') + (elements.length > 1 ? `-${i + 1}` : '');
    const entry = { name: own || fallback, line: element.line, notes: [] as string[] };
    const refused = (error: unknown, salvageable: boolean): FlameEntry => ({
      ...entry,
      error: errorInEntry(error, entry.name, entry.line),
      salvageable,
    });
    const leftOut = new Set<string>();
    const reading: Reading = {
      dialect: dialectOf(element),
      note: (text) => entry.notes.push(text),
      leaveOut: (what) => leftOut.add(what),
    };
    const damage = element.fault && new IfsError('syntax', `its XML is badly formed: ${element.fault}`);
    if (!element.closed)
      return refused(
        new IfsError('syntax', `it has no </${element.name}>; the file may be cut short`),
        false,
      );
    try {
      const flame = readFlame(element, reading, palette ?? collection);
      if (!options.salvage && (damage || leftOut.size > 0))
        return refused(
          damage || new IfsError('bad-system', `it uses ${worded(leftOut)}, which fic does not have`),
          true,
        );
      if (damage) reading.note(`${damage.message}; drawn from what could be read`);
      if (leftOut.size > 0) reading.note(`drawn without ${worded(leftOut)}`);
      return { ...entry, flame: { ...flame, name: entry.name } };
    } catch (error) {
      return refused(damage && error instanceof IfsError ? damage : error, false);
    }
  });
}

function flameElements(file: BytesLike | string): Element[] {
  const text = textOf(file);
  const elements = findElements(text);
  if (elements.length > 0) return elements;
  if (/<IFS[\s>]/.test(text))
    throw new IfsError(
      'syntax',
      "this is in Chaotica's own format, which fic does not read; export it as a .flame file",
    );
  throw new IfsError('syntax', 'the file holds no <flame> element');
}

function dialectOf({ name, attributes }: Element): Dialect {
  const named = DIALECTS.find(([version]) => version.test(attributes.get('version') ?? ''));
  return named?.[1] ?? (name === 'jwf-flame' ? 'jwildfire' : 'flam3');
}

/** Several variations are named together. */
function worded(things: Set<string>): string {
  const prefix = 'the variation ';
  const variations = [...things]
    .filter((what) => what.startsWith(prefix))
    .map((what) => what.slice(prefix.length));
  const others = [...things].filter((what) => !what.startsWith(prefix));
  const noun = variations.length > 1 ? 'the variations' : 'the variation';
  return [variations.length > 0 && `${noun} ${listed(variations)}`, listed(others)]
    .filter(Boolean)
    .join(' and ');
}

/** The defaults are flam3's. */
function readFlame(
  element: Element,
  reading: Reading,
  colours: Flame['palette'] | Collection,
): Omit<Flame, 'name'> {
  const attributes = new Attributes(element.attributes, 'the flame', reading);
  const layer = shownLayer(element, reading);
  const { transforms, final } = readTransforms(layer.children, reading);
  const solo = attributes.number('soloxform', -1);
  const mode = attributes.text('palette_mode')?.trim().toLowerCase() ?? 'step';
  if (mode !== 'step' && mode !== 'linear') reading.leaveOut(`the palette_mode ${quote(mode)}`);
  const flame = {
    credits: Object.fromEntries(
      CREDITS.filter((key) => attributes.has(key)).map((key) => [key, attributes.text(key) ?? '']),
    ),
    transforms: transforms.map((one, i) => ({
      ...one,
      opacity: solo < 0 || i === solo ? one.opacity * layer.weight : 0,
    })),
    ...(final && { final }),
    ...readCamera(attributes),
    ...readBlurs(attributes),
    palette: typeof colours === 'function' ? readColours(attributes, layer.children, colours) : colours,
    smoothPalette: attributes.flag('smooth_gradient', mode === 'linear' || layer.smooth),
    background: readBackground(attributes),
    tone: readTone(attributes),
  };
  for (const name of ['palette', 'hue']) attributes.text(name);
  takeCurves(attributes, OF_FLAME);
  takeKnown(attributes, OF_FLAME);
  for (const { name } of layer.children) if (!KNOWN_ELEMENTS.test(name)) reading.leaveOut(quote(`<${name}>`));
  noteUnknown(attributes);
  return flame;
}

/** JWildfire puts the transforms and the palette in layers, whose pictures add up. */
function shownLayer(
  { children }: Element,
  reading: Reading,
): { children: Element[]; weight: number; smooth: boolean } {
  const layers = children
    .filter(({ name }) => name === 'layer')
    .map((layer) => ({ ...layer, attributes: new Attributes(layer.attributes, 'the layer', reading) }))
    .filter(({ attributes }) => attributes.flag('visible', true));
  if (layers.length === 0) return { children, weight: 1, smooth: false };
  if (layers.length > 1) reading.leaveOut('more than one visible <layer>');
  const [{ attributes, children: own }] = layers;
  const weight = attributes.upTo('weight', 1, 0, 10) * attributes.within('density', 1, 0, 1);
  const smooth = attributes.flag('smooth_gradient', false);
  takeCurves(attributes, OF_FLAME);
  takeKnown(attributes, OF_FLAME);
  noteUnknown(attributes);
  return { children: [...children, ...own], weight, smooth };
}
