// What the command and the studio need beyond the public API. Users cannot import it, so it promises nothing.
export { countTiles } from './geometry/tiles.js';
export { chooseView } from './zoom/view.js';
