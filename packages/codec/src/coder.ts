// The seam between the coders. Tiling, alpha, metadata and targets are shared, and reach a coder only through these.
import type { Bytes } from '@fic/ifs-core/internal';
import type { CodedTile } from './container/container.js';
import type { Picture } from './picture.js';
import type { ColourAxes } from './planes.js';
import type { RangeBlock } from './range-block.js';
import type { Goal } from './rate/goal.js';
import type { QualityScale } from './rate/quality.js';
import type { Work } from './work.js';

/** What a plane's bits are spent on. */
export type PlaneSymbol =
  'partition' | 'means' | 'mapFlags' | 'contrasts' | 'isometries' | 'offsets' | 'steps';

/** Where a tile's maps start, and how often they are applied. */
export interface Orbit {
  /** A picture here has the tile's size and channels. Without a start, every block begins at its mean. */
  start?: 'noise' | Picture;
  /** By default as the file says or, from a `start`, until at rest. */
  iterations?: number;
}

export interface Iterated {
  iterations: number;
}

/** Reads the lossy planes of one version of the format. `Attractor` and `Bordered` pass between threads. */
export interface TileDecoder<Attractor extends Iterated = Iterated, Bordered = unknown> {
  version: number;
  /** The colour axes that its planes lie on. */
  axes: ColourAxes;
  /** The range blocks of each plane, in coding order. `onBits` is told what each symbol cost. */
  blocks(tile: CodedTile, onBits?: (symbol: PlaneSymbol, bits: number) => void): RangeBlock[][];
  attractor(tile: CodedTile, orbit: Orbit): Attractor;
  /** For thumbnails: the attractor's pixels, unfiltered, at half the tile's sides rounded up. The tile has no alpha. */
  halfSize(tile: CodedTile): Picture;
  /** Gathers what `finish` reads. `around` has the attractors of the tile and of those that touch it, in order. */
  border(tile: CodedTile, around: Map<CodedTile, Attractor>, filter: boolean): Bordered;
  /** Filters the planes, and turns them into pixels. */
  finish(bordered: Bordered): Picture;
}

/** Encodes one picture, as often as a target needs. A step is that of a one-pixel block's mean, in levels. */
export interface PictureEncoder {
  qualities: QualityScale;
  encode(step: number, work: Work): Promise<Bytes>;
  /** Readies the search for a goal: where it starts, and how fast the surplus changes with the step's logarithm. */
  aim(goal: Goal, work: Work): Promise<{ step: number; slope: number }>;
}
