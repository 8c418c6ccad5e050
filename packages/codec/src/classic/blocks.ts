// The classic coder's range blocks, and the places that their domains may have.
import type { MapRules } from '../container/layout.js';
import type { Size } from '../geometry/rectangles.js';
import { MAX_SAMPLE, MIN_SAMPLE } from './constants.js';

/** A square range block and its map. Places are in samples of the plane, and values in sixteenths of a level. */
export class Block {
  /** Its mean, or in the offset form its offset. */
  value = 0;
  /** In contrast steps, from −`MAX_CONTRAST` to `MAX_CONTRAST`. At 0 the block is flat, and has no domain. */
  contrast = 0;
  /** Whether the domain is addressed from the block's own place. Such a domain has no isometry. */
  near = false;
  domainX = 0;
  domainY = 0;
  isometry = 0;

  /** Its side is `1 << log`. */
  constructor(
    readonly x: number,
    readonly y: number,
    readonly log: number,
  ) {}

  copy(): Block {
    const copy = new Block(this.x, this.y, this.log);
    copy.value = this.value;
    copy.contrast = this.contrast;
    copy.near = this.near;
    copy.domainX = this.domainX;
    copy.domainY = this.domainY;
    copy.isometry = this.isometry;
    return copy;
  }
}

/** `contrastStep` counts in these parts of 1. */
export const CONTRAST_UNIT = 1024;

export const clampSample = (value: number): number => Math.min(Math.max(value, MIN_SAMPLE), MAX_SAMPLE);

/** All that a plane's symbols depend on. The size is the padded one. */
export interface PlaneRules extends MapRules, Size {
  /** A block's value has this step, divided by its side. */
  quantiser: number;
  hasMaps: boolean;
}

/** Spelled out, so that every plane's rules have one shape for the JIT compiler. */
export function planeRules(
  { form, minLog, maxLog, isometries, nearStep, farStep, contrastStep }: MapRules,
  { width, height }: Size,
  { quantiser, hasMaps }: Pick<PlaneRules, 'quantiser' | 'hasMaps'>,
): PlaneRules {
  return {
    form,
    minLog,
    maxLog,
    isometries,
    nearStep,
    farStep,
    contrastStep,
    width,
    height,
    quantiser,
    hasMaps,
  };
}

/** A domain has twice its block's side, and never leaves the plane. */
export const hasDomains = ({ width, height, hasMaps }: PlaneRules, log: number): boolean =>
  hasMaps && 2 << log <= Math.min(width, height);

/** The last lattice point that a domain can start at, along a side of the plane. */
export const lastPoint = (length: number, log: number, step: number): number =>
  ((length - (2 << log)) / step) | 0;

/** The lattice point of the domain that is most nearly centred on a block at `place`. */
export function centredPoint(place: number, length: number, log: number, step: number): number {
  const nearest = (Math.max(2 * place - (1 << log) + step, 0) / (2 * step)) | 0;
  return Math.min(nearest, lastPoint(length, log, step));
}

export const contrastOf = (block: Block, { contrastStep }: MapRules): number =>
  (block.contrast * contrastStep) / CONTRAST_UNIT;
