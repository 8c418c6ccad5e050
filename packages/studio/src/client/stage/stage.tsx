import type { Point } from '@fic/ifs-core';
import { batch, type ReadonlySignal, useComputed } from '@preact/signals';
import { Maximize, Minus, Plus } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { inPixels } from '../../shared/geometry.js';
import { formatZoom } from '../format.js';
import { IconButton } from '../ui/buttons.js';
import { NoticeBoard } from '../ui/notice-board.js';
import { useReaction } from '../ui/use-reaction.js';
import { working } from '../work/latest-only.js';
import { followGestures, positionOn, ZOOM_STEP } from './gestures.js';
import type { Viewport } from './viewport.js';

interface StageProps {
  label: string;
  viewport: Viewport;
  /** Draws in screen pixels. It runs again whenever a signal that it reads changes. */
  paint: (context: CanvasRenderingContext2D) => void;
  /** Is told where the user points: with a mouse or a finger, or by steering the middle there with keys. */
  onPoint?: (screen: Point) => void;
  /** What lies on the plane and takes part in its gestures. */
  overlay?: ComponentChildren;
  /** What floats above it. */
  children?: ComponentChildren;
}

/** More than two pixels to a CSS pixel would cost much and show little. */
const MAX_PIXEL_RATIO = 2;

/** A plane to pan and zoom. */
export function Stage({ label, viewport, paint, onPoint, overlay, children }: StageProps) {
  const surface = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => (surface.current ? attach(surface.current, viewport) : undefined), [viewport]);
  useReaction(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    const { width, height } = viewport.devicePixels.value;
    if (context.canvas.width === width && context.canvas.height === height) context.reset();
    else Object.assign(context.canvas, { width, height });
    context.scale(width / viewport.size.value.width, height / viewport.size.value.height);
    paint(context);
  });
  const point = (event: PointerEvent) => surface.current && onPoint?.(positionOn(surface.current, event));

  return (
    <div class="stage" aria-busy={working}>
      <div
        ref={surface}
        class="surface"
        role="application"
        aria-label={label}
        aria-description="Arrow keys pan, plus and minus zoom, and 0 shows everything."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes keys of its own
        tabIndex={0}
        onPointerDown={point}
        onPointerMove={point}
        onKeyUp={() => onPoint?.(viewport.middle)}
      >
        <canvas ref={canvas} />
        {overlay}
      </div>
      {children}
      <NoticeBoard />
    </div>
  );
}

function attach(surface: HTMLElement, viewport: Viewport): () => void {
  const measure = (): void =>
    batch(() => {
      const size = inPixels(surface.getBoundingClientRect());
      const { width, height } = viewport.size.peek();
      if (size.width !== width || size.height !== height) viewport.size.value = size;
      viewport.pixelRatio.value = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    });
  const observer = new ResizeObserver(measure);
  const listening = new AbortController();
  measure();
  observer.observe(surface);
  followGestures(surface, viewport, listening.signal);
  return () => {
    observer.disconnect();
    listening.abort();
  };
}

interface ZoomProps {
  viewport: Viewport;
  zoom: ReadonlySignal<number>;
  onFit?: () => void;
}

export function ZoomControls({ viewport, zoom, onFit = () => viewport.goHome() }: ZoomProps) {
  const text = useComputed(() => formatZoom(viewport.subject.value && zoom.value));
  return (
    <>
      <IconButton icon={Minus} label="Zoom out" onClick={() => viewport.zoomBy(1 / ZOOM_STEP)} />
      <output aria-label="Zoom" aria-live="off">
        {text}
      </output>
      <IconButton icon={Plus} label="Zoom in" onClick={() => viewport.zoomBy(ZOOM_STEP)} />
      <IconButton icon={Maximize} label="Show everything" onClick={onFit} />
    </>
  );
}

/** The zoom of a stage whose plane is a picture's pixels. */
export function PictureZoom({ viewport }: { viewport: Viewport }) {
  return (
    <div class="floating zoom">
      <ZoomControls viewport={viewport} zoom={viewport.scale} />
      <button type="button" class="icon-button" title="Actual size" onClick={() => viewport.showActualSize()}>
        1:1
      </button>
    </div>
  );
}
