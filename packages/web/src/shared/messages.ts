// What the page and a worker say to each other. A worker first says that it is ready, and then answers each order.
import type { FicErrorCode, Rectangle } from '@fic/codec';

/** A PNG is for the browser to show as it would any image, colour profile and all. */
export interface Outputs {
  png: Blob;
  pixels: ImageData;
}

/** What only some files need: the kernels for alpha and lossless pictures, and the trained weights by format. */
export type PartName =
  | 'lossless-decoder'
  | `1-${'model' | 'filter'}`
  | `2-${'luma-model' | 'luma-filter' | 'psnr-filter' | 'chroma-model' | 'chroma-filter'}`;

export interface DecodeRequest {
  bytes: Uint8Array;
  output: keyof Outputs;
  options: { scale?: number; width?: number; crop?: Rectangle; maxPixels: number };
  /** Those that the file needs, each deflated. */
  parts: (readonly [PartName, string])[];
}

/** An error loses its class and its code between threads, so it travels in parts. */
export type DecodeResponse = { result: Outputs[keyof Outputs] } | { message: string; code?: FicErrorCode };
