// What a worker makes of the files that people bring.
import type { Header } from '@fic/codec';
import type { System } from '@fic/ifs-core';
import type { Flame } from '@fic/ifs-core/flame';
import type { Bytes } from '@fic/ifs-core/internal';
import type { Tagged } from '@fic/images/colour';

/** An image file, read by the rules of `fic encode`. */
export interface Original {
  /** In sRGB if that holds its colours, and otherwise with its profile. */
  picture: Tagged;
  /** The file's own samples, with a profile if they are not sRGB. Absent if reading them loses something. */
  own?: Tagged;
  /** The format's decoders differ by a level or more, so no samples can be called the file's own exactly. */
  isApproximate?: boolean;
  bitmap: ImageBitmap;
  /** The size of the file that it came from. */
  fileBytes: number;
  /** What had to be changed, assumed or left out, in clauses. */
  notes: string[];
}

/** A `.fic` file, and what it decodes to. */
export interface Compressed {
  bytes: Bytes;
  bitmap: ImageBitmap;
  coder: Header['coder'];
  hasProfile: boolean;
  /** Iterations from the default start to the picture. */
  iterations: number;
  /** The names of its planes, in their order. */
  planes: string[];
}

/** One entry of a file of systems or flames. A damaged one has no `subject`, and its one note says why. */
export interface Listing<T = System> {
  name: string;
  subject?: T;
  notes: string[];
  /** A flame without the parts that cannot be drawn, if anything is left. */
  salvaged?: Listing<T>;
}

/** What the clipboard holds, in its two forms. Either may be empty. */
export interface Clip {
  text: string;
  html: string;
}

export type Opened =
  /** A PNG that fic drew carries its system or its flame. */
  | { kind: 'picture'; original: Original; carried?: Opened }
  | { kind: 'fic'; compressed: Compressed }
  | { kind: 'systems'; listings: Listing[] }
  | { kind: 'flames'; listings: Listing<Flame>[] };

/** The page holds a picture several times over, and a tab that runs out of memory loses everything. */
export const MAX_PIXELS = 2 ** 26;

export const stemOf = (name: string): string => name.replace(/(?<=.)\.[^.]*$/, '');
