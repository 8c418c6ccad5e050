// How the element looks. `content: url()` makes it a replaced element, so the browser sizes, fits and prints it as it
// does an <img>. Its natural size is stated apart from the picture, which can then have any number of pixels.
import { MAX_SCALE } from '@fic/codec/internal';
import type { FicFile } from '../decoding/file.js';
import { lengthOf } from './attributes.js';
import type { Drawing } from './drawing.js';

type Size = Pick<FicFile, 'width' | 'height'>;

/** Drawing is capped at this many pixels, or at the file's own if that is more. */
const MAX_ENLARGED_PIXELS = 2 ** 24;

/** The mark of a broken picture. It is drawn in CSS, which no content security policy forbids. */
const BROKEN = `span::before {
  content: '';
  flex: none;
  box-sizing: border-box;
  width: 16px;
  height: 16px;
  border: 1px solid;
  background: linear-gradient(135deg, transparent 46%, currentColor 0 54%, transparent 0);
  opacity: 0.6;
}`;

/** Rules for `:host` yield to all of the page's own, as the attributes of an <img> do. */
export function styleOf(
  element: Element,
  natural: Size | undefined,
  drawing?: Drawing,
  failed = false,
): string {
  const [width, height] = [lengthOf(element, 'width'), lengthOf(element, 'height')];
  const [across, down] = [width, height].map((length) => Number(length?.replace('px', '')));
  const stated = across > 0 && down > 0 ? { width: across, height: down } : undefined;
  const shape = natural ?? stated;
  const sizing = `
    width: ${width ?? 'auto'};
    height: ${height ?? 'auto'};
    aspect-ratio: auto ${shape ? `${shape.width} / ${shape.height}` : ''};
    overflow: clip;
    overflow-clip-margin: content-box;`;
  const alt = element.getAttribute('alt');
  const asText = `:host(:not([hidden])) { display: inline-block; ${sizing} content: normal; contain: none }
    span { display: flex; gap: 4px; align-items: center }`;
  // An empty alt marks a decoration, which nobody misses.
  if (failed) return alt === '' ? asText : asText + BROKEN;
  if (alt && !element.hasAttribute('src')) return asText;
  const content = drawing
    ? `image-set(url("${drawing.image.src}") ${drawing.image.width / drawing.file.width}x)`
    : 'linear-gradient(transparent, transparent)';
  // Containing both sides would let Chromium squash it in a flex box.
  return `:host {
    ${sizing}
    content: ${content};
    contain: ${shape ? 'inline-size' : 'size'};
    contain-intrinsic-size: ${shape?.width ?? 0}px ${shape?.height ?? 0}px;
  }
  span { display: none }
  @media print { ${drawing ? '' : asText} }`;
}

/** The element's content box, or nothing if it is not being rendered. */
export function boxOf(element: Element): Size | undefined {
  if (element.getClientRects().length === 0) return undefined;
  const style = getComputedStyle(element);
  const pixels = (name: string) => Number.parseFloat(style.getPropertyValue(name)) || 0;
  const edge = (side: string) =>
    style.boxSizing === 'border-box' ? pixels(`padding-${side}`) + pixels(`border-${side}-width`) : 0;
  return {
    width: pixels('width') - edge('left') - edge('right'),
    height: pixels('height') - edge('top') - edge('bottom'),
  };
}

/** How many pixels of the screen the picture spans from side to side, within the limits of drawing, if any. */
export function widthToDraw(element: Element, natural: FicFile): number | undefined {
  const box = boxOf(element);
  if (!box?.width || !box.height) return undefined;
  const { objectFit, imageRendering } = getComputedStyle(element);
  const ratios = [box.width / natural.width, box.height / natural.height];
  const fits: Record<string, number> = {
    contain: Math.min(...ratios),
    'scale-down': Math.min(...ratios, 1),
    none: 1,
  };
  const scale = (fits[objectFit] ?? Math.max(...ratios)) * devicePixelRatio;
  // A page that asks for square pixels wants the browser to enlarge them.
  const most = /pixelated|crisp/.test(imageRendering) ? 1 : MAX_SCALE;
  // Either side may be rounded up by a pixel of the file.
  const room =
    Math.min(natural.maxPixels, MAX_ENLARGED_PIXELS) / ((natural.width + 1) * (natural.height + 1));
  return Math.max(Math.round(natural.width * Math.min(scale, most, Math.max(Math.sqrt(room), 1))), 1);
}
