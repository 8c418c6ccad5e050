import { parseAddress } from '../analysis/address.js';
import { checkOptions } from '../arguments.js';
import { attractorOf } from '../attractor/attractor.js';
import { IfsError } from '../errors.js';
import { paintMarks } from '../picture/marks.js';
import type { Bits } from '../picture/raster.js';
import { COMPLEX_NAMES, type ComplexName } from '../systems/names.js';
import { checkSystem, type System } from '../systems/system.js';
import type { Work } from '../work.js';
import { renderChaos } from './chaos/chaos.js';
import { canvasFor, seenBounds, viewAround } from './common/canvas.js';
import type { Drawing } from './common/drawing.js';
import {
  type BitDepth,
  checkRenderOptions,
  type Method,
  type Rendering,
  type RenderOptions,
  styleOf,
  type View,
} from './common/options.js';
import { enlargeSpecks, orbitMarks } from './common/overlay.js';
import { renderComplex, renderEscape } from './escape/escape.js';
import { hutchinsonView, renderHutchinson } from './hutchinson/hutchinson.js';
import { hutchinsonSvg } from './hutchinson/svg.js';
import { isOutline, outlineSvg, outlineView, renderOutline } from './outline/outline.js';
import { renderSuperfractal } from './superfractal/superfractal.js';
import type { Superfractal } from './superfractal/v-variable.js';
import { isWalk } from './walk/orbit.js';
import { renderWalk, walkSvg, walkView } from './walk/walk.js';

/** Anything that can be drawn. */
export type Subject = System | Superfractal | ComplexName;

export const isSystem = (subject: Subject): subject is System =>
  typeof subject === 'object' && 'maps' in subject;

export function checkSubject(subject: Subject): void {
  if ('systems' in Object(subject)) {
    checkOptions('a superfractal', subject, { systems: 'array', variability: 'number', samples: 'number' });
    (subject as Superfractal).systems.forEach(checkSystem);
  } else if (!COMPLEX_NAMES.some((name) => name === subject)) checkSystem(subject as System);
}

/** A walk is the chaos game of one point, and an outline is Hutchinson iteration as one line. */
export type Renderer = Method | 'walk' | 'outline';

/** The renderer that draws a system with these options. */
export function rendererFor(options: RenderOptions): Renderer {
  const method = options.method ?? (isOutline(options) ? 'hutchinson' : 'chaos');
  if (method === 'chaos') return isWalk(options) ? 'walk' : method;
  if (options.colour === 'time') throw needsOneGame();
  return method === 'hutchinson' && isOutline(options) ? 'outline' : method;
}

const needsOneGame = (): IfsError =>
  new IfsError('bad-option', 'only the chaos game of one system can be coloured by time');

const RENDERERS = {
  chaos: renderChaos,
  walk: renderWalk,
  hutchinson: renderHutchinson,
  outline: renderOutline,
  escape: renderEscape,
};

/** Draws a picture. The same subject and options give the same pixels on any number of threads. */
export async function render<B extends Bits = 8>(
  subject: Subject,
  options: RenderOptions & BitDepth<B> & Work = {},
): Promise<Rendering<B>> {
  return (await draw(subject, options)) as Rendering<B>;
}

async function draw(subject: Subject, options: RenderOptions & Work): Promise<Rendering<Bits>> {
  checkSubject(subject);
  checkRenderOptions('render', options);
  options.signal?.throwIfAborted();
  if (!isSystem(subject)) {
    if (options.colour === 'time') throw needsOneGame();
    return typeof subject === 'string'
      ? renderComplex(subject, options, options)
      : renderSuperfractal(subject, options, options);
  }
  if (options.orbit !== undefined) parseAddress(subject, options.orbit);
  const renderer = rendererFor(options);
  const rendering = await RENDERERS[renderer](subject, options, options);
  const { image, view } = rendering;
  const { colour, background } = styleOf(options, subject.look);
  if (colour !== 'mask' && renderer !== 'walk' && renderer !== 'outline') enlargeSpecks(image, background);
  paintMarks(image, orbitMarks({ ...image, view }, subject, options));
  return rendering;
}

/** A small depth of Hutchinson iteration, an outline, or with the method `chaos` a game from a point, as SVG. */
export function renderSvg(system: System, options: RenderOptions = {}): Drawing {
  checkSystem(system);
  checkRenderOptions('renderSvg', options);
  const game = options.method === 'chaos' && isWalk(options);
  if (game) return walkSvg(system, options);
  const renderer = rendererFor({ ...options, method: 'hutchinson' });
  return (renderer === 'outline' ? outlineSvg : hutchinsonSvg)(system, options);
}

const attractorView = (system: System, options: RenderOptions): View =>
  viewAround(seenBounds(attractorOf(system), options));

const VIEWS = {
  chaos: attractorView,
  walk: walkView,
  hutchinson: hutchinsonView,
  outline: outlineView,
  escape: attractorView,
};

/** The view that `render` would show of a system with these options, without drawing it. */
export function frame(system: System, options: RenderOptions = {}): View {
  checkSystem(system);
  checkRenderOptions('frame', options);
  return canvasFor(VIEWS[rendererFor(options)](system, options), options, false).view;
}
