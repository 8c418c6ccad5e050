// The file's maps, evaluated above the size that was encoded. A map halves its domain, so it turns the domain's
// detail at one octave into its range block's at the next: D(k) = contrast × D(k − 1) ∘ map. Block means have no
// part in this, which is why no block's edge shows. The other kinds of map keep their domain's size, and so take its
// detail at their own octave.
import { blocksUnder, type Request as PlainRequest, throughMap } from '../geometry/requests.js';
import { KINDS, MapField, type PlaneDetail, type TileDetail } from './detail.js';
import type { Field } from './field.js';

/** The maps were fitted an octave or more below. In full they cost 0.1 dB at 2×, and show as specks. */
const TRUST = 0.5;

/** Copies lead to earlier blocks, and in a sound file soon end. */
const MAX_COPIES = 8;

interface Request extends PlainRequest {
  plane: number;
  /** How many copies in a row have led here. */
  copies: number;
}

/** Draws a tile's part of the detail of one plane at `octave`. It costs the field's samples, however deep. */
export function drawFileMaps(field: Field, octave: number, tile: TileDetail, plane: number): void {
  const left = field.x - tile.x * 2 ** octave;
  const top = field.y - tile.y * 2 ** octave;

  /** Follows the maps down to the encoded size. Past the tile's edge there is no detail. */
  const follow = (request: Request): void => {
    const detail = tile.planes[request.plane];
    if (!detail || request.copies > MAX_COPIES) return;
    request.left = Math.max(request.left, 0);
    request.top = Math.max(request.top, 0);
    request.right = Math.min(request.right, tile.width << request.octave);
    request.bottom = Math.min(request.bottom, tile.height << request.octave);
    if (request.left >= request.right || request.top >= request.bottom) return;
    if (request.octave === 0) copyFinest(field.samples, request, detail, tile.width);
    else
      for (const record of blocksUnder(request, detail.owners))
        follow(throughRecord(request, detail.records, record));
  };
  const [right, bottom] = [left + field.width, top + field.height];
  const origin = -left - top * field.width;
  follow({
    plane,
    copies: 0,
    octave,
    left,
    top,
    right,
    bottom,
    origin,
    across: 1,
    down: field.width,
    contrast: TRUST,
  });
}

function copyFinest(samples: Float32Array, request: Request, { finest }: PlaneDetail, stride: number): void {
  const { left, top, right, bottom, origin, across, down, contrast } = request;
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++)
      samples[origin + x * across + y * down] = contrast * finest[y * stride + x];
  }
}

function throughRecord(request: Request, records: Float32Array, record: number): Request {
  const kind = KINDS[records[record + MapField.Kind]];
  const block = {
    x: records[record + MapField.X],
    y: records[record + MapField.Y],
    width: records[record + MapField.Width],
    height: records[record + MapField.Height],
  };
  const domain = {
    x: records[record + MapField.DomainX],
    y: records[record + MapField.DomainY],
    isometry: records[record + MapField.Isometry],
    contrast: records[record + MapField.Contrast],
  };
  const inDomain = throughMap(
    request,
    block,
    domain,
    kind === 'shrink' ? request.octave - 1 : request.octave,
  ) as Request;
  inDomain.plane = kind === 'luma' ? 0 : request.plane;
  inDomain.copies = kind === 'copy' ? request.copies + 1 : 0;
  return inDomain;
}
