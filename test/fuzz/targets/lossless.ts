import assert from 'node:assert';
import { FicError } from '../../../packages/codec/src/index.js';
import { decodeLossless, inspectLossless } from '../../../packages/codec/src/lossless/decode.js';
import { encodeLosslessTile } from '../../../packages/codec/src/lossless/encode.js';
import { runToEnd } from '../../../packages/codec/src/work.js';
import { drawPicture, sampleScreenshot } from '../../support/drawing.js';
import { samplePicture } from '../../support/sample.js';

const TILES = [
  samplePicture(1, 1, 4),
  samplePicture(13, 9, 3),
  sampleScreenshot(64, 36, 1),
  sampleScreenshot(45, 20, 4),
  drawPicture(20, 16, 3, (x, y, c) => (c * x * y) >> 2),
];

/** A case is a tile's width, height and channels, a byte each, and then its stream. */
export const lossless = {
  samples: () =>
    TILES.map((tile) =>
      Buffer.from([
        tile.width - 1,
        tile.height - 1,
        tile.channels - 1,
        ...runToEnd(encodeLosslessTile(tile, { effort: 5, maps: true })),
      ]),
    ),
  isRefusal: (error) => error instanceof FicError && error.code === 'damaged',
  run(bytes) {
    const shape = { width: 1 + (bytes[0] & 63), height: 1 + (bytes[1] & 63), channels: 1 + (bytes[2] & 3) };
    const stream = bytes.subarray(3);
    const { data } = runToEnd(decodeLossless(stream, shape));
    assert.equal(data.length, shape.width * shape.height * shape.channels);
    for (const { source, ...range } of inspectLossless(stream, shape).maps) {
      for (const { x, y, width, height } of [source, range])
        assert(x >= 0 && y >= 0 && x + width <= shape.width && y + height <= shape.height);
    }
  },
};
