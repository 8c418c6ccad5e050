// What a worker makes of the files that people bring.
import type { Picture } from '@fic/codec';
import type { System } from '@fic/ifs-core';

/** Pixels for the codec, and the same pixels for the screen. */
export interface Original {
  picture: Picture;
  bitmap: ImageBitmap;
}

/** A `.fic` file, and what it decodes to. */
export interface Compressed {
  bytes: Uint8Array;
  bitmap: ImageBitmap;
  channels: number;
  blocks: number;
  /** The share of the picture that is under maps, from 0 to 1. */
  mappedArea: number;
}

/** One entry of a `.ifs` or JSON file. A damaged one has no `system`, and its one note says why. */
export interface Listing {
  name: string;
  system?: System;
  notes: string[];
}

export type Opened =
  | { kind: 'picture'; original: Original }
  | { kind: 'fic'; compressed: Compressed }
  | { kind: 'systems'; listings: Listing[] };

/** The page holds a picture several times over, and a tab that runs out of memory loses everything. */
export const MAX_PIXELS = 2 ** 26;

export const stemOf = (name: string): string => name.replace(/(?<=.)\.[^.]*$/, '');
