/** A lazy picture loads when it comes this near to the window, or to the edge of whatever scrolls it. */
const NEAR = '600px';

interface Watcher {
  onNear(isNear: boolean): void;
  /** Its size has changed, in pixels of the screen. */
  onResize(): void;
  onPrint(): void;
}

/** Watches an element until the function that this returns is called. */
export function watch(element: Element, { onNear, onResize, onPrint }: Watcher): () => void {
  const margins = { rootMargin: NEAR, scrollMargin: NEAR };
  const place = new IntersectionObserver((entries) => {
    for (const { isIntersecting } of entries) onNear(isIntersecting);
  }, margins);
  const size = new ResizeObserver(onResize);
  place.observe(element);
  size.observe(element);
  addEventListener('beforeprint', onPrint);

  // Zooming, or a move to another screen.
  let density: MediaQueryList;
  const watchDensity = (): void => {
    density = matchMedia(`(resolution: ${devicePixelRatio}x)`);
    density.onchange = () => {
      density.onchange = null;
      watchDensity();
      onResize();
    };
  };
  watchDensity();

  return () => {
    place.disconnect();
    size.disconnect();
    removeEventListener('beforeprint', onPrint);
    density.onchange = null;
  };
}
