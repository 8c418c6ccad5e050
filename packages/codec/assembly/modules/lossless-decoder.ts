export { countMaps, mapAt } from '../lossless/maps';
export { deltaFilter, paletteSize, readHeader, readRow, storeSamples } from '../lossless/read';
export { beginTile } from '../lossless/tile';
export { STREAM } from '../range-coder';
