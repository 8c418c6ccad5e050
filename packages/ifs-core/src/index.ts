export { type Convergence, type FixedPoint, findFixedPoint, orbit } from './fixed-point.js';
export { applyIsometry, type Isometry, transposes } from './isometry.js';
export { type JobRunner, mapConcurrently, type WorkOptions } from './work.js';
