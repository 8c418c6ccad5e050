// Mouse, touch and keyboard on a stage: drag to pan, pinch or scroll to zoom.
import type { Point } from '@fic/ifs-core';
import type { Viewport } from './viewport.js';

/** Follows a pointer from where it went down to where it is now, both on the screen. */
export type Drag = (from: Point, to: Point, event: PointerEvent) => void;

export const ZOOM_STEP = 2;
/** Pixels of scrolling that double the magnification. A touchpad's pinch arrives as a scroll with Ctrl. */
const SCROLL_TO_DOUBLE = { wheel: 240, pinch: 60 };
const LINE_PIXELS = 32;
const PAN_PIXELS = 48;

export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
export const PLUS_MINUS: Record<string, number | undefined> = { '+': 1, '=': 1, '-': -1, _: -1 };

/** Keys with these belong to the browser. AltGr, which some keyboards need for brackets, does not count. */
export const isShortcut = (event: KeyboardEvent): boolean =>
  (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');

const claims = new WeakMap<PointerEvent, Drag>();

/** Something on a stage takes this press for itself. A second finger still turns it into a pinch. */
export function claim(press: PointerEvent, drag: Drag): void {
  claims.set(press, drag);
}

export function positionOn(stage: Element, { clientX, clientY }: MouseEvent): Point {
  const { left, top } = stage.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** Listens on the stage until `signal` aborts. */
export function followGestures(stage: HTMLElement, viewport: Viewport, signal: AbortSignal): void {
  const options = { signal, passive: false };
  followPointers(stage, viewport, options);
  signal.addEventListener('abort', () => (viewport.touched.value = false));
  stage.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : LINE_PIXELS);
      const doublings = -pixels / SCROLL_TO_DOUBLE[event.ctrlKey ? 'pinch' : 'wheel'];
      viewport.zoomBy(2 ** doublings, positionOn(stage, event));
    },
    options,
  );
  stage.addEventListener(
    'dblclick',
    (event) => viewport.zoomBy(ZOOM_STEP, positionOn(stage, event)),
    options,
  );
  stage.addEventListener('keydown', (event) => event.target === stage && steer(viewport, event), options);
}

function followPointers(stage: HTMLElement, viewport: Viewport, options: AddEventListenerOptions): void {
  const pointers = new Map<number, Point>();
  let held: { drag: Drag; from: Point } | undefined;

  const press = (event: PointerEvent): void => {
    if (event.button > 1) return;
    const from = positionOn(stage, event);
    const drag = event.button === 0 && pointers.size === 0 && claims.get(event);
    held = drag ? { drag, from } : undefined;
    viewport.touched.value = true;
    pointers.set(event.pointerId, from);
    stage.setPointerCapture(event.pointerId);
  };
  const move = (event: PointerEvent): void => {
    if (!pointers.has(event.pointerId)) return;
    const to = positionOn(stage, event);
    const before = gripOf([...pointers.values()]);
    const after = gripOf([...pointers.set(event.pointerId, to).values()]);
    if (held) held.drag(held.from, to, event);
    else viewport.move(before.centre, after.centre, after.span / before.span);
  };
  const release = (event: PointerEvent): void => {
    pointers.delete(event.pointerId);
    viewport.touched.value = pointers.size > 0;
  };

  stage.addEventListener('pointerdown', press, options);
  stage.addEventListener('pointermove', move, options);
  stage.addEventListener('pointerup', release, options);
  stage.addEventListener('pointercancel', release, options);
}

/** The point between the fingers, and how far apart they are. One finger has a span of 1. */
function gripOf([a, b = a]: Point[]): { centre: Point; span: number } {
  return {
    centre: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2],
    span: Math.max(1, Math.hypot(a[0] - b[0], a[1] - b[1])),
  };
}

function steer(viewport: Viewport, event: KeyboardEvent): void {
  const [arrow, sign] = [ARROWS[event.key], PLUS_MINUS[event.key]];
  if (isShortcut(event)) return;
  if (arrow) viewport.move([PAN_PIXELS * arrow[0], PAN_PIXELS * arrow[1]], [0, 0]);
  else if (sign) viewport.zoomBy(ZOOM_STEP ** sign);
  else if (event.key === '0') viewport.goHome();
  else return;
  event.preventDefault();
}
