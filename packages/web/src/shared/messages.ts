// What the page and a worker say to each other. A worker first says that it is ready, and then answers each order.
import type { FicErrorCode, Rectangle } from '@fic/codec';

/** A PNG is for the browser to show as it would any image, colour profile and all. */
export interface Outputs {
  png: Blob;
  pixels: ImageData;
}

export interface Order<Output extends keyof Outputs = keyof Outputs> {
  bytes: Uint8Array;
  output: Output;
  options: { scale?: number; width?: number; crop?: Rectangle; maxPixels: number };
  /** Those that the file needs, and that a worker does not carry. */
  weights: Record<string, string>;
}

/** An error loses its class and its code between threads, so it travels in parts. */
export type Answer = { result: Outputs[keyof Outputs] } | { message: string; code?: FicErrorCode };
