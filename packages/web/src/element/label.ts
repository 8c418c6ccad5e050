/** What `alt` does: it names the picture for a screen reader, and stands in its place while there is none. */
export class Label {
  readonly text = document.createElement('span');
  /** The element's role and name by default, which the page's own `role` and `aria-label` override. */
  readonly #defaults: ElementInternals;
  readonly #element: HTMLElement;

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#defaults = element.attachInternals();
    this.text.ariaHidden = 'true';
    this.update();
  }

  update(): void {
    const alt = this.#element.getAttribute('alt');
    this.text.textContent = alt;
    this.#defaults.role = alt === '' ? 'none' : 'img';
    this.#defaults.ariaLabel = alt || null;
  }
}
