// What the command and the studio need beyond the public API. Users cannot import it, so it promises nothing.
export { cut, paste } from './geometry/copy.js';
export { overlap } from './geometry/rectangles.js';
export { countTiles, cutIntoTiles } from './geometry/tiles.js';
export { chooseView } from './zoom/view.js';
