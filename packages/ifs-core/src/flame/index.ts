export { type FlameJob, runJob } from './draw/expose.js';
export { type FlameOptions, type FlameRendering, renderFlame } from './draw/render.js';
export type { Flame } from './flame.js';
export { type FlameEntry, readFlames } from './format/read.js';
export { writeFlame } from './format/write.js';
