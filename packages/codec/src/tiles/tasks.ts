// The two jobs of decoding a tile. Its filter reads the attractors around it, so those come first.
import type { Iterated, Orbit, TileDecoder } from '../coder.js';
import type { CodedTile } from '../container/container.js';
import type { DecodeLossless, TileShape } from '../lossless/reader.js';
import { type Channels, type Picture, withAlpha } from '../picture.js';
import { pausableTask, type Steps, type Task } from '../work.js';

/** All that a file's tiles need: its version's decoder, and the one for alpha and lossless pictures. */
export interface FileDecoder extends TileDecoder {
  lossless: DecodeLossless;
}

export interface AttractorInput extends Orbit {
  tile: CodedTile;
}

export const attractorTask = (decoder: TileDecoder): Task<AttractorInput, Iterated> => ({
  name: `attractor ${decoder.version}`,
  perform: ({ tile, ...orbit }) => decoder.attractor(tile, orbit),
});

/** A tile has lossy planes, a lossless stream, or both. */
interface FinishInput {
  bordered?: unknown;
  lossless?: { stream: Uint8Array; shape: TileShape };
}

export function losslessShape({ width, height, layout }: CodedTile): TileShape {
  return { width, height, channels: (layout.channels - layout.planes) as Channels };
}

export function finishInput(
  decoder: TileDecoder,
  tile: CodedTile,
  around: Map<CodedTile, Iterated>,
  filter: boolean,
): FinishInput {
  return {
    bordered: tile.planes.length > 0 ? decoder.border(tile, around, filter) : undefined,
    lossless: tile.lossless && { stream: tile.lossless, shape: losslessShape(tile) },
  };
}

export const finishTask = (decoder: FileDecoder): Task<FinishInput, Picture> =>
  pausableTask(`finish ${decoder.version}`, function* ({ bordered, lossless }): Steps<Picture> {
    if (!lossless) return decoder.finish(bordered);
    const stored = yield* decoder.lossless(lossless.stream, lossless.shape);
    return bordered ? withAlpha(decoder.finish(bordered), stored) : stored;
  });
