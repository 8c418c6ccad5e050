export { STREAM } from '../bitstream/range-coder';
export { colours, mapBits } from '../exact/header';
export { MAPS, mapCount } from '../exact/maps';
export { readHeader, readPixels } from '../exact/read';
export { beginTile } from '../exact/tile';
