// A design as the parameters of a URL's fragment, which no server ever sees.
import { readSystems, type System, type View, writeJson } from '@fic/ifs-core';
import { METHODS, START_SHAPES } from '@fic/ifs-core/internal';
import { BACKGROUNDS, DEFAULT_STYLE, GAMMA, MAX_DEPTH, type Style } from '../../shared/design.js';
import { isView } from '../../shared/geometry.js';

export interface Link {
  system: System;
  style: Style;
  /** Absent for the whole attractor. */
  view?: View;
  /** Where a collage's picture lies. */
  placement?: View;
}

export function writeLink({ system, style, view, placement }: Link): URLSearchParams {
  const defaults: Record<string, unknown> = { ...DEFAULT_STYLE };
  const choices = Object.entries(style)
    .filter(([key, value]) => value !== defaults[key])
    .sort();
  return new URLSearchParams([
    ...choices.map(([key, value]) => [key, String(value)]),
    ...(view ? [['view', view.join('_')]] : []),
    ...(placement ? [['picture', placement.join('_')]] : []),
    ['system', toBase64Url(JSON.stringify(JSON.parse(writeJson(system))))],
  ]);
}

/** Throws, naming the part, if any is wrong. */
export function readLink(parameters: URLSearchParams): Link {
  function read<T>(key: string, parse: (text: string) => T | undefined): T | undefined {
    const text = parameters.get(key);
    const value = text === null ? undefined : parse(text);
    if (text !== null && value === undefined) throw new Error(`its ${key} is damaged or cut short`);
    return value;
  }
  const [entry] = readSystems(read('system', fromBase64Url) ?? '');
  if (entry.error) throw entry.error;
  const style = {
    method: read('method', oneOf(METHODS)) ?? DEFAULT_STYLE.method,
    background: read('background', oneOf(BACKGROUNDS)) ?? DEFAULT_STYLE.background,
    start: read('start', oneOf(START_SHAPES)) ?? DEFAULT_STYLE.start,
    gamma: read('gamma', within(GAMMA.min, GAMMA.max)) ?? DEFAULT_STYLE.gamma,
    depth: read('depth', (text) => (/^\d+$/.test(text) ? within(0, MAX_DEPTH)(text) : undefined)),
  };
  return { system: entry.system, style, view: read('view', toView), placement: read('picture', toView) };
}

const oneOf =
  <T>(choices: readonly T[]) =>
  (text: string) =>
    choices.find((choice) => choice === text);

const within = (least: number, most: number) => (text: string) =>
  Number(text) >= least && Number(text) <= most ? Number(text) : undefined;

function toView(text: string): View | undefined {
  const view: unknown = text.split('_').map(Number);
  return isView(view) ? view : undefined;
}

/** These letters pass through chat and mail as they are. */
function toBase64Url(text: string): string {
  const binary = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Gives nothing unless the text is whole JSON. */
function fromBase64Url(encoded: string): string | undefined {
  try {
    const binary = atob(encoded.replaceAll('-', '+').replaceAll('_', '/'));
    const text = new TextDecoder().decode(Uint8Array.from(binary, (letter) => letter.charCodeAt(0)));
    JSON.parse(text);
    return text;
  } catch {
    return undefined;
  }
}
