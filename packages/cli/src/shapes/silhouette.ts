import { findSilhouette, type Silhouette } from '@fic/ifs-core/internal';
import { blaming } from '@fic/node/files';
import { readImage } from '../images/read.js';
import { inputName } from '../io/input.js';
import type { Reporter } from '../terminal/report.js';
import { plural } from '../terminal/text.js';
import type { SilhouetteFlags } from './flags.js';

export async function readSilhouette(
  path: string,
  flags: SilhouetteFlags,
  { note }: Reporter,
): Promise<Silhouette> {
  const picture = await readImage(path, {
    note,
    convert: true,
    page: flags.page,
    maxPixels: flags.maxPixels,
  });
  return blaming(inputName(path), () => findSilhouette(picture, flags));
}

/** Says which part of a picture was taken, and how to get another. */
export function noteSilhouette(
  path: string,
  { part, frame, specks }: Silhouette,
  flags: SilhouetteFlags,
  { note }: Reporter,
): void {
  const where = frame ? `, in the ${frame.width}×${frame.height} pixels inside its frame` : '';
  note(`${inputName(path)}: took the ${part} part${where}${flags.invert ? '' : '; --invert takes the rest'}`);
  if (specks > 0)
    note(`${inputName(path)}: left out ${plural(specks, 'speck')} of dust; --keep-specks keeps them`);
}
