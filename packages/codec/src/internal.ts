// What the other packages need beyond the public API. Users cannot import it, so it promises nothing.
// Pages take even public names from here, since the public entry would bring format 1's weights.

export { addWeights } from './adaptive/weights/store.js';
export { readContainer } from './container/container.js';
export { asFile } from './container/given.js';
export { decode } from './decode.js';
export { DEFAULT_EFFORT, DEFAULT_QUALITY } from './defaults.js';
export { FicError } from './errors.js';
export { cut, paste } from './geometry/copy.js';
export { overlap } from './geometry/rectangles.js';
export { countTiles, cutIntoTiles } from './geometry/tiles.js';
export { toImageData } from './image-data.js';
export { hasAlpha } from './picture.js';
export { chooseView, MAX_SCALE, MIN_SCALE } from './view.js';
