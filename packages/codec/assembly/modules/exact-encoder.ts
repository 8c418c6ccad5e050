export { STREAM } from '../bitstream/range-coder';
export { setHeader } from '../exact/header';
export { setMapCount } from '../exact/maps';
export { beginTile } from '../exact/tile';
export { guessCosts } from '../exact/writer/costs';
export { countNovel, findPalette, indexColours, loadColours, SAMPLES } from '../exact/writer/load';
export { findMaps, linkAnchors } from '../exact/writer/repeats';
export { writeTile } from '../exact/writer/write';
