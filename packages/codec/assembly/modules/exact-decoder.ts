export { STREAM } from '../bitstream/range-coder';
export { basis, colours, mapBits } from '../exact/header';
export { MAPS, mapCount } from '../exact/maps';
export { codeRow } from '../exact/pixels';
export { readHeader, storeSamples } from '../exact/read';
export { beginTile } from '../exact/tile';
