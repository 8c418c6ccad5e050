import { FicImageElement } from './element/fic-img.js';

export { decodeToImageData, type ImageDataOptions } from './decoding/image-data.js';
export { FicImageElement };

declare global {
  interface HTMLElementTagNameMap {
    'fic-img': FicImageElement;
  }
}

// A server that renders the page imports this too, and a page may hold two copies of it.
if (globalThis.customElements && !customElements.get('fic-img'))
  customElements.define('fic-img', FicImageElement);
