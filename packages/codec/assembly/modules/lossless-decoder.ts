export { basis, colours, mapBits } from '../lossless/header';
export { MAPS, mapCount } from '../lossless/maps';
export { codeRow } from '../lossless/pixels';
export { readHeader, storeSamples } from '../lossless/read';
export { beginTile } from '../lossless/tile';
export { STREAM } from '../range-coder';
