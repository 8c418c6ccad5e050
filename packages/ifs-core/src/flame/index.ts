export { type FlameJob, runJob } from './draw/expose.js';
export { type FlameOptions, type FlameRendering, renderFlame } from './draw/render.js';
export type { Flame } from './flame.js';
export { readPalette } from './format/colours.js';
export { embedFlame } from './format/png.js';
export { type FlameEntry, type ReadFlameOptions, readFlames } from './format/read.js';
export { type WriteFlameOptions, writeFlame } from './format/write.js';
export { loopFlame } from './move/loop.js';
export { morphFlames } from './move/morph.js';
