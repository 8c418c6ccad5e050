/**
 * A button's first click may put another in its place, as Cancel does Encode, or bare the stage. The second click
 * of a double click was not meant for that, and is dropped.
 */
export function ignoreStrayClicks(): void {
  let first: unknown[] = [];
  const filter = (event: MouseEvent): void => {
    const button = event.target instanceof Element ? event.target.closest('button') : null;
    // Preact may give one element another button's text.
    const hit = [button, button?.textContent];
    if (event.detail <= 1) first = hit;
    if (hit.every((part, i) => part === first[i])) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('click', filter, { capture: true });
  addEventListener('dblclick', filter, { capture: true });
}
