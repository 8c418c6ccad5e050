// Draws a view patch by patch, each soon after its tiles are decoded. Beside the output, only a band of tiles
// is ever held.
import { startsFor } from '../decoder/start.js';
import { decodeTiles, type TileOptions } from '../decoder/tiles.js';
import type { CodedTile, Container } from '../format/container.js';
import { blankPiece, type Piece, place } from '../geometry/pieces.js';
import { grow, intersect, overlap, type Rectangle } from '../geometry/rectangles.js';
import type { Picture } from '../picture.js';
import { performAll } from '../work.js';
import { detailTask, type TileDetail } from './detail.js';
import { REACH } from './enlarge.js';
import { patchTask } from './patch.js';
import { cover, doubled, octavesOf, type View } from './view.js';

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

export async function drawView(
  file: Container,
  view: View,
  options: TileOptions,
): Promise<Picture & { iterations: number }> {
  const output = blankPiece(view.window, file.channels);
  const deliver = (piece: Piece) => place(output, piece);
  const iterations =
    view.scaled.width === file.width && view.scaled.height === file.height
      ? await decodeTiles(file, view.window, options, deliver)
      : await drawScaled(file, view, options, deliver);
  return { ...output.pixels, iterations };
}

async function drawScaled(
  file: Container,
  view: View,
  options: TileOptions,
  deliver: (piece: Piece) => void,
): Promise<number> {
  const { threads = 1, onProgress } = options;
  const source = sourceOf(view);
  let waiting = cutIntoPatches(view, file.tiles);
  const patchCount = waiting.length;
  const progress = { tiles: 0, patches: 0 };
  const report = (part: keyof typeof progress, done: number) => {
    progress[part] = done;
    onProgress?.((progress.tiles + progress.patches) / 2);
  };

  const drawer = new PatchDrawer(file, { ...options, onProgress: undefined });
  const drawReady = async (atLeast: number): Promise<void> => {
    const ready = waiting.filter((patch) => drawer.canDraw(patch));
    if (ready.length < atLeast) return;
    for (let first = 0; first < ready.length; ) {
      const batch = ready.slice(first, first + BATCH_PER_THREAD * Math.max(threads, 1));
      for (const piece of await drawer.draw(batch)) deliver(piece);
      first += batch.length;
      report('patches', (patchCount - waiting.length + first) / patchCount);
    }
    waiting = waiting.filter((patch) => !drawer.canDraw(patch));
    drawer.keepOnly(new Set(waiting.flatMap((patch) => patch.tiles)));
  };

  const decoding = { ...options, onProgress: (done: number) => report('tiles', done) };
  const iterations = await decodeTiles(file, source, decoding, (piece, tile) => {
    drawer.add(tile, piece);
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

function cutIntoPatches(whole: View, tiles: CodedTile[]): Patch[] {
  const { window, scaled, encoded } = whole;
  const largest = doubled(encoded, octavesOf(whole));
  const width = Math.ceil((PATCH_SIDE * scaled.width) / largest.width);
  const height = Math.ceil((PATCH_SIDE * scaled.height) / largest.height);
  const patches: Patch[] = [];
  for (let y = window.y; y < window.y + window.height; y += height) {
    for (let x = window.x; x < window.x + window.width; x += width) {
      const view = { ...whole, window: intersect({ x, y, width, height }, window) };
      const source = sourceOf(view);
      patches.push({ view, source, tiles: tiles.filter((tile) => overlap(tile, source)) });
    }
  }
  return patches;
}

/** Holds what is known of the tiles that are still needed. */
class PatchDrawer {
  private readonly pieces = new Map<CodedTile, Piece>();
  private readonly details = new Map<CodedTile, TileDetail>();

  constructor(
    private readonly file: Container,
    private readonly options: TileOptions,
  ) {}

  add(tile: CodedTile, piece: Piece): void {
    this.pieces.set(tile, piece);
  }

  canDraw({ tiles }: Patch): boolean {
    return tiles.every((tile) => this.pieces.has(tile));
  }

  keepOnly(needed: Set<CodedTile>): void {
    for (const held of [this.pieces, this.details]) {
      for (const tile of held.keys()) if (!needed.has(tile)) held.delete(tile);
    }
  }

  async draw(patches: Patch[]): Promise<Piece[]> {
    await this.findDetails(patches.filter(({ view }) => octavesOf(view) > 0).flatMap(({ tiles }) => tiles));
    const inputFor = ({ view, source, tiles }: Patch) => {
      const base = blankPiece(source, this.file.channels);
      for (const piece of tiles.flatMap((tile) => this.pieces.get(tile) ?? [])) place(base, piece);
      return { view, base, details: tiles.flatMap((tile) => this.details.get(tile) ?? []) };
    };
    return performAll(patchTask, patches, inputFor, this.options);
  }

  private async findDetails(tiles: CodedTile[]): Promise<void> {
    const { start, iterations, filter = true } = this.options;
    const startOf = startsFor(start, this.file);
    const missing = [...new Set(tiles)].filter(
      (tile) => !this.details.has(tile) && tile.planes.some((plane) => plane.iterations > 0),
    );
    const inputFor = (tile: CodedTile) => ({ tile, start: startOf(tile), iterations, filter });
    const found = await performAll(detailTask, missing, inputFor, this.options);
    for (const [index, detail] of found.entries()) this.details.set(missing[index], detail);
  }
}
