// What encoder/choose.ts should believe that a range block costs, apart from its bits.
import type { RangeBlock } from '../../../../../test/reference/blocks.js';
import { globals, kernel, packMap } from '../harness.js';
import { type Scene, saving } from './collage.js';
import { average, dot, less, samplesOf } from './nodes.js';

const { SAVING_RISK, ERROR_RISK, MAX_RISKED_ERROR, SMOOTHNESS_ERROR, SMOOTHNESS_FROM, MAX_SMOOTHNESS_BITS } =
  globals;

/** The block's squared error in bits. For a mapped block that is its collage error, with the encoder's doubts. */
export function distortion(scene: Scene, block: RangeBlock): number {
  const samples = samplesOf(scene.target, block);
  const errorAbout = (value: number) => dot(less(samples, value), less(samples, value)) / scene.lambda;
  if (!block.map) return errorAbout(block.mean);

  const saved = saving(scene, block, block.map);
  const removed = saved + kernel.guessBits(packMap(block.map));
  const risk = SAVING_RISK * saved + ERROR_RISK * Math.min(errorAbout(average(samples)), MAX_RISKED_ERROR);
  const perDoubling = Math.min(SMOOTHNESS_ERROR / scene.lambda, MAX_SMOOTHNESS_BITS);
  const bonus = perDoubling * Math.max(block.a + block.b - SMOOTHNESS_FROM, 0);
  return errorAbout(block.mean) - removed + risk - bonus;
}
