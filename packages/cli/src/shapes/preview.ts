import type { Shape, System, View } from '@fic/ifs-core';
import { collagePreview } from '@fic/ifs-core/internal';
import { IMAGE_TYPES } from '@fic/images/types';
import { writeImage } from '../images/write.js';
import { checkOutput, outputType } from '../io/output.js';
import type { ShapeFlags } from './flags.js';

/** Refuses, before the work starts, a `--preview` that cannot be written. */
export function checkPreview({ preview }: ShapeFlags, inputs: string[]): void {
  if (preview === undefined) return;
  outputType(preview, IMAGE_TYPES);
  checkOutput(preview, { inputs });
}

export async function writePreview(
  { preview }: ShapeFlags,
  system: System,
  shape: Shape,
  view: View,
): Promise<void> {
  if (preview !== undefined) await writeImage(preview, collagePreview(system, shape, view));
}
