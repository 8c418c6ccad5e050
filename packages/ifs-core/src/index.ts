export { addressDistance, locate, type Place } from './analysis/address.js';
export { type Analysis, analyze } from './analysis/analyze.js';
export { affinityDimension, boxDimension, similarityDimension } from './analysis/dimension.js';
export { type Addresses, addressesOf } from './analysis/find-address.js';
export { type Overlap, overlap } from './analysis/overlap.js';
export { bounds } from './attractor/attractor.js';
export { type Contraction, contractionOf } from './attractor/contraction.js';
export {
  type Cobweb,
  type CobwebOptions,
  cobweb,
  type IntervalMap,
  type Stability,
} from './cobweb/cobweb.js';
export { cobwebSvg } from './cobweb/diagram.js';
export { type Distance, distanceBetween } from './distance/distance.js';
export { IfsError, type IfsErrorCode } from './errors.js';
export { type Fit, type FitOptions, fit } from './fit/fit.js';
export { type Convergence, type FixedPoint, findFixedPoint, orbit } from './fixed-point.js';
export type { Entry } from './formats/entry.js';
export { writeIfs } from './formats/ifs.js';
export { writeJson } from './formats/json.js';
export { embedSystems } from './formats/png.js';
export { isFlameFile, readSystems } from './formats/read.js';
export { applyIsometry, type Isometry } from './isometry.js';
export { runJob } from './jobs.js';
export { LIMITS } from './limits.js';
export {
  type AffineMap,
  affine,
  applyMap,
  compose,
  contractionFactor,
  fixedPoint,
  fromParts,
  invert,
  type MapParts,
} from './maps/affine.js';
export type { Point } from './maps/vector.js';
export { PALETTE_NAMES } from './picture/palette.js';
export type { Raster } from './picture/raster.js';
export type { Drawing } from './render/common/drawing.js';
export type {
  Method,
  Rendering,
  RenderOptions,
  StartShape,
  View,
} from './render/common/options.js';
export { morph } from './render/morph.js';
export { chaosPoints } from './render/points.js';
export { frame, render, renderSvg, type Subject } from './render/render.js';
export { renderSteps } from './render/steps.js';
export type { Superfractal } from './render/superfractal/v-variable.js';
export { type Collage, collage } from './shapes/collage.js';
export { hausdorffDistance } from './shapes/distance.js';
export type { Shape } from './shapes/shape.js';
export { type ShapeOptions, shapeOf } from './shapes/silhouette/silhouette.js';
export type { ComplexName } from './systems/names.js';
export { type PolygonOptions, polygonGame } from './systems/polygon.js';
export { PRESET_NAMES, preset } from './systems/presets.js';
export {
  type Camera,
  type Colouring,
  contractivity,
  createSystem,
  type Look,
  type System,
  type SystemParts,
} from './systems/system.js';
export type { Job, JobResult, JobRunner, Work, WorkOptions } from './work.js';
