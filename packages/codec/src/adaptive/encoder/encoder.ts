import type { PictureEncoder } from '../../coder.js';
import type { Metadata } from '../../container/chunks.js';
import type { Tune } from '../../container/layout.js';
import type { Picture } from '../../picture.js';
import { effortsFor } from './efforts.js';
import { encodeLossy, type FileSettings } from './file.js';
import { probeFor } from './probes.js';
import { QUALITIES } from './quality.js';

interface AdaptiveSettings {
  tune: Tune;
  effort: number;
  maps: boolean;
  metadata: Metadata;
}

export function adaptiveEncoder(picture: Picture, { effort, ...rest }: AdaptiveSettings): PictureEncoder {
  const settings: FileSettings = { ...rest, efforts: effortsFor(effort, rest.tune) };
  return {
    qualities: QUALITIES[settings.tune],
    encode: (step, work) => encodeLossy(picture, step, settings, work),
    aim: (goal, work) => probeFor(picture, goal, settings, work),
  };
}
