// A server has no HTMLElement, and must still be able to import this.
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** An element whose properties mirror an `<img>`'s attributes. */
export class ImageAttributes extends Base {
  get src(): string {
    const src = this.getAttribute('src')?.trim() ?? '';
    try {
      return src && new URL(src, this.baseURI).href;
    } catch {
      return src;
    }
  }
  set src(value: string) {
    this.setAttribute('src', value);
  }

  get alt(): string {
    return this.getAttribute('alt') ?? '';
  }
  set alt(value: string) {
    this.setAttribute('alt', value);
  }

  get loading(): 'eager' | 'lazy' {
    return this.getAttribute('loading')?.toLowerCase() === 'lazy' ? 'lazy' : 'eager';
  }
  set loading(value: 'eager' | 'lazy') {
    this.setAttribute('loading', value);
  }

  get crossOrigin(): string | null {
    return imageLike(this).crossOrigin;
  }
  set crossOrigin(value: string | null | undefined) {
    if (value === null || value === undefined) this.removeAttribute('crossorigin');
    else this.setAttribute('crossorigin', value);
  }

  get referrerPolicy(): string {
    return imageLike(this).referrerPolicy;
  }
  set referrerPolicy(value: string) {
    this.setAttribute('referrerpolicy', value);
  }

  /** Frameworks set properties, perhaps before the element is defined. Those would hide the accessors. */
  protected adoptProperties(): void {
    for (const name of ['src', 'alt', 'loading', 'width', 'height', 'crossOrigin', 'referrerPolicy']) {
      if (!Object.hasOwn(this, name)) continue;
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }
}

/** An `<img>` with the element's rules for fetching. It knows their valid values. */
function imageLike(element: Element): HTMLImageElement {
  const image = new Image();
  image.crossOrigin = element.getAttribute('crossorigin');
  image.referrerPolicy = element.getAttribute('referrerpolicy') ?? '';
  return image;
}

/** How the attributes say that the file is to be fetched. */
export const requestOf = ({ crossOrigin, referrerPolicy }: ImageAttributes): RequestInit => ({
  credentials: crossOrigin === 'use-credentials' ? 'include' : 'same-origin',
  referrerPolicy: referrerPolicy as ReferrerPolicy,
});

/** The CSS length that a `width` or `height` attribute stands for. */
export function lengthOf(element: Element, side: 'width' | 'height'): string | undefined {
  const [, number, percent] = /^\s*(\d+(?:\.\d+)?)(%?)/.exec(element.getAttribute(side) ?? '') ?? [];
  return number && number + (percent || 'px');
}
