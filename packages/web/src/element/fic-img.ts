import { type FicFile, MAX_PIXELS, receiveFile } from '../decoding/file.js';
import { ImageAttributes, requestOf } from './attributes.js';
import { boxOf, styleOf, widthToDraw } from './box.js';
import { type Drawing, discard, draw } from './drawing.js';
import { Label } from './label.js';
import { watch } from './watch.js';

/** A size must hold this long before the picture is drawn again for it. */
const SETTLE_MILLISECONDS = 150;

/** A change to one of these makes it another request. */
const FETCHING = ['src', 'max-pixels', 'crossorigin', 'referrerpolicy'];

/** `<fic-img>`: an `<img>` for `.fic` files. */
export class FicImageElement extends ImageAttributes {
  static readonly observedAttributes = [...FETCHING, 'loading', 'alt', 'width', 'height'];

  readonly #sheet = new CSSStyleSheet();
  readonly #label = new Label(this);
  /** The file that gives the element its natural size. */
  #file?: FicFile;
  #drawing?: Drawing;
  #failed = false;
  #complete = true;
  #loaded?: Promise<void>;
  /** Aborts the load or the redrawing that is under way. */
  #work = new AbortController();
  #isNear = false;
  #wake?: () => void;
  #stopWatching?: () => void;
  #redrawTimer?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: 'open' });
    shadow.adoptedStyleSheets = [this.#sheet];
    shadow.append(this.#label.text);
    this.#render();
  }

  get naturalWidth(): number {
    return this.#file?.width ?? 0;
  }

  get naturalHeight(): number {
    return this.#file?.height ?? 0;
  }

  get width(): number {
    return this.#side('width');
  }
  set width(value: number) {
    this.setAttribute('width', String(value));
  }

  get height(): number {
    return this.#side('height');
  }
  set height(value: number) {
    this.setAttribute('height', String(value));
  }

  /** Whether there is nothing left to load, even if that is because it failed. */
  get complete(): boolean {
    return this.#complete;
  }

  /** Resolves once the picture is shown. It rejects if that fails, or if `src` changes first. */
  decode(): Promise<void> {
    return this.#loaded ?? Promise.reject(new Error('there is no src'));
  }

  connectedCallback(): void {
    this.adoptProperties();
    this.#stopWatching ??= watch(this, {
      onNear: (isNear) => {
        this.#isNear = isNear;
        if (isNear) this.#wake?.();
        this.#redrawSoon();
      },
      onPrint: () => this.#wake?.(),
      onResize: () => this.#redrawSoon(),
    });
  }

  disconnectedCallback(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    this.#isNear = false;
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    // Setting `src` to itself is how a script tries again.
    if (FETCHING.includes(name) && (name === 'src' || before !== after)) this.#restart();
    if (name === 'alt') this.#label.update();
    if (name === 'loading' && this.loading === 'eager') this.#wake?.();
    this.#render();
  }

  #side(side: 'width' | 'height'): number {
    const stated = Number.parseInt(this.getAttribute(side) ?? '', 10);
    return Math.round(boxOf(this)?.[side] ?? (stated >= 0 ? stated : (this.#file?.[side] ?? 0)));
  }

  #render(file = this.#file): void {
    this.#sheet.replaceSync(styleOf(this, file, this.#drawing, this.#failed));
  }

  #show(drawing: Drawing | undefined, failed = false): void {
    discard(this.#drawing);
    [this.#drawing, this.#file, this.#failed] = [drawing, drawing?.file, failed];
    this.#render();
  }

  #newWork(): AbortSignal {
    this.#work.abort();
    this.#work = new AbortController();
    return this.#work.signal;
  }

  #restart(): void {
    const signal = this.#newWork();
    this.#wake?.();
    this.#complete = !this.hasAttribute('src');
    if (this.#complete || this.#failed) this.#show(undefined);
    this.#loaded = this.#complete ? undefined : this.#loadAndTell(signal);
    this.#loaded?.catch(() => {});
  }

  async #loadAndTell(signal: AbortSignal): Promise<void> {
    try {
      const drawing = await this.#load(signal);
      signal.throwIfAborted();
      this.#show(drawing);
    } catch (error) {
      signal.throwIfAborted();
      this.#show(undefined, true);
      this.#complete = true;
      this.dispatchEvent(new ErrorEvent('error', { error, message: (error as Error).message }));
      throw error;
    }
    this.#complete = true;
    this.#redrawSoon();
    this.dispatchEvent(new Event('load'));
  }

  async #load(signal: AbortSignal): Promise<Drawing> {
    // The script that set `src` may be about to set `loading`, or to add listeners.
    await new Promise((resolve) => setTimeout(resolve));
    if (this.loading === 'lazy' && !this.#isNear && !signal.aborted)
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    signal.throwIfAborted();
    if (!this.src) throw new Error('src is empty');
    const response = await fetch(this.src, { ...requestOf(this), signal });
    const file = await receiveFile(response, Number(this.getAttribute('max-pixels') ?? MAX_PIXELS));
    signal.throwIfAborted();

    this.#render(file);
    const width = widthToDraw(this, file) ?? file.width;
    // An earlier picture stays as it was, until this one is ready.
    if (this.#drawing) this.#render();
    else this.#file = file;
    return draw(file, width, { signal, isUrgent: () => this.#isNear });
  }

  #redrawSoon(): void {
    clearTimeout(this.#redrawTimer);
    this.#redrawTimer = setTimeout(() => this.#redraw(), SETTLE_MILLISECONDS);
  }

  /** The browser shrinks a picture well enough, down to half its size. */
  async #redraw(): Promise<void> {
    if (!this.#complete || !this.#drawing || !this.#isNear) return;
    const { file, image } = this.#drawing;
    const signal = this.#newWork();
    const width = widthToDraw(this, file);
    if (!width || (width <= image.width && 2 * width > image.width)) return;
    // If this fails, the picture that is there will do.
    const drawing = await draw(file, width, { signal, isUrgent: () => this.#isNear }).catch(() => {});
    if (drawing && !signal.aborted) this.#show(drawing);
  }
}
