// Draws a view patch by patch, each soon after its tiles are decoded. Beside the output, only a band of tiles
// is ever held.

import type { CodedTile, Container } from '../container/container.js';
import { blankPiece, type Piece, place } from '../geometry/pieces.js';
import { grow, intersect, type Rectangle } from '../geometry/rectangles.js';
import { tilesOver } from '../geometry/tiles.js';
import { CountedStore } from '../tiles/counted-store.js';
import { decodeTiles, type Opened, type TileOptions } from '../tiles/decode.js';
import { startsFor } from '../tiles/start.js';
import { cover, doubled, octavesOf, type View } from '../view.js';
import { performAll } from '../work.js';
import { detailTask } from './detail.js';
import { REACH } from './enlarge.js';
import { patchTask } from './patch.js';

/** A patch's side at the largest size that it is worked at. */
const PATCH_SIDE = 512;
/** Patches are drawn this many a thread at a time, so that few wait to be put in place. */
const BATCH_PER_THREAD = 8;

interface Patch {
  view: View;
  /** The part of the encoded picture that it is made from, and the tiles that hold that. */
  source: Rectangle;
  tiles: CodedTile[];
}

/** Returns the most iterations that any tile took. */
export async function drawScaled(
  opened: Opened,
  view: View,
  options: TileOptions,
  deliver: (piece: Piece) => void,
): Promise<number> {
  const { threads = 1, onProgress } = options;
  const source = sourceOf(view);
  const patches = cutIntoPatches(view, opened.file);
  const progress = { tiles: 0, patches: 0 };
  const report = (part: keyof typeof progress, done: number) => {
    progress[part] = done;
    onProgress?.((progress.tiles + progress.patches) / 2);
  };

  // Tiles come in order, so a patch is ready when its last one has come.
  const waiting = new Map<CodedTile, Patch[]>(patches.map(({ tiles }) => [tiles[tiles.length - 1], []]));
  for (const patch of patches) waiting.get(patch.tiles[patch.tiles.length - 1])?.push(patch);
  let ready: Patch[] = [];
  let drawn = 0;
  const drawer = new PatchDrawer(opened, patches, { ...options, onProgress: undefined });
  const drawReady = async (atLeast: number): Promise<void> => {
    if (ready.length < atLeast) return;
    for (let first = 0; first < ready.length; ) {
      const batch = ready.slice(first, first + BATCH_PER_THREAD * threads);
      for (const piece of await drawer.draw(batch)) deliver(piece);
      first += batch.length;
      drawn += batch.length;
      report('patches', drawn / patches.length);
    }
    ready = [];
  };

  const decoding = { ...options, onProgress: (done: number) => report('tiles', done) };
  const iterations = await decodeTiles(opened, source, decoding, (piece, tile) => {
    drawer.pieces.put(tile, piece);
    ready = ready.concat(waiting.get(tile) ?? []);
    return drawReady(BATCH_PER_THREAD * threads);
  });
  await drawReady(1);
  return iterations;
}

function sourceOf(view: View): Rectangle {
  const { window, scaled, encoded } = view;
  const read = grow(cover(window, scaled, encoded), octavesOf(view) > 0 ? REACH : 0);
  return intersect(read, { x: 0, y: 0, width: encoded.width, height: encoded.height });
}

function cutIntoPatches(whole: View, file: Container): Patch[] {
  const { window, scaled, encoded } = whole;
  const largest = doubled(encoded, octavesOf(whole));
  const width = Math.ceil((PATCH_SIDE * scaled.width) / largest.width);
  const height = Math.ceil((PATCH_SIDE * scaled.height) / largest.height);
  const patches: Patch[] = [];
  for (let y = window.y; y < window.y + window.height; y += height) {
    for (let x = window.x; x < window.x + window.width; x += width) {
      const view = { ...whole, window: intersect({ x, y, width, height }, window) };
      const source = sourceOf(view);
      patches.push({ view, source, tiles: tilesOver(file, source).map((index) => file.tiles[index]) });
    }
  }
  return patches;
}

/** Holds what is known of the tiles that are still needed. */
class PatchDrawer {
  readonly pieces: CountedStore<CodedTile, Piece>;
  private readonly details: CountedStore<CodedTile, unknown>;

  constructor(
    private readonly opened: Opened,
    patches: Patch[],
    private readonly options: TileOptions,
  ) {
    const uses = patches.flatMap(({ tiles }) => tiles);
    this.pieces = new CountedStore(uses);
    this.details = new CountedStore(uses);
  }

  async draw(patches: Patch[]): Promise<Piece[]> {
    const { filter = true } = this.options;
    const octaves = octavesOf(patches[0].view);
    if (octaves > 0)
      await this.findDetails(
        patches.flatMap(({ tiles }) => tiles),
        octaves,
      );
    const inputFor = ({ view, source, tiles }: Patch) => {
      const base = blankPiece(source, this.opened.file.channels);
      for (const piece of this.pieces.take(tiles).values()) place(base, piece);
      return { view, base, filter, details: [...this.details.take(tiles).values()] };
    };
    return performAll(patchTask(this.opened.decoder), patches, inputFor, this.options);
  }

  private async findDetails(tiles: CodedTile[], octaves: number): Promise<void> {
    const { start, iterations, filter = true } = this.options;
    const startOf = startsFor(start, this.opened.file);
    const missing = [...new Set(tiles)].filter(
      (tile) =>
        !this.details.get(tile) &&
        (this.opened.decoder.magnifier || tile.planes.some((plane) => plane.iterations > 0)),
    );
    const inputFor = (tile: CodedTile) => ({ tile, start: startOf(tile), iterations, filter, octaves });
    const found = await performAll(detailTask(this.opened.decoder), missing, inputFor, this.options);
    for (const [index, detail] of found.entries()) this.details.put(missing[index], detail);
  }
}
