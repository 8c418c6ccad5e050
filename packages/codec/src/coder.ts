// The seam between the coders. Tiling, alpha, metadata and targets are shared, and reach a coder only through these.
import type { Bytes } from '@fic/ifs-core/internal';
import type { CodedTile } from './container/container.js';
import type { Rectangle } from './geometry/rectangles.js';
import type { Picture } from './picture.js';
import type { ColourAxes, Plane } from './planes.js';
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
  /** Without this, an enlarged picture is interpolated, and its maps only add detail. */
  magnifier?: Magnifier;
}

/** Draws the attractor itself on a finer grid. `Detail` passes between threads. */
export interface Magnifier<Detail = unknown> {
  /** What a tile gives to a picture that is doubled `octaves` times. */
  detail(tile: CodedTile, orbit: Orbit, octaves: number): Detail;
  /** An area of one plane of that picture. `filtered` is the decoded plane around it, if that was filtered. */
  draw(tiles: Detail[], plane: number, area: Rectangle, octaves: number, filtered?: PlacedPlane): Plane;
}

/** A plane, or part of one, and where its corner lies. */
export interface PlacedPlane {
  x: number;
  y: number;
  plane: Plane;
}

/** Encodes one picture, as often as a target needs. A step is that of a one-pixel block's mean, in levels. */
export interface PictureEncoder {
  qualities: QualityScale;
  encode(step: number, work: Work): Promise<Bytes>;
  /** Readies the search for a goal: where it starts, and any better figures for the goal's own. */
  aim(goal: Goal, work: Work): Promise<{ step: number; slope: number; window?: number }>;
}
