import type { PictureEncoder } from '../../coder.js';
import type { Metadata } from '../../container/chunks.js';
import { writeContainer } from '../../container/container.js';
import { classicLayout } from '../../container/version-3.js';
import { DEFAULT_QUALITY } from '../../defaults.js';
import { cut } from '../../geometry/copy.js';
import { cutIntoTiles } from '../../geometry/tiles.js';
import type { Picture } from '../../picture.js';
import { type QualityScale, stepFor } from '../../rate/quality.js';
import { performAll } from '../../work.js';
import type { ClassicSettings } from './settings.js';
import { type Analysis, classicTask } from './tile.js';

/** From a rough sketch at 0, to maps on nearly every 2×2 block at 100. */
export const QUALITIES: QualityScale = [
  [0, 200],
  [20, 55],
  [50, 22],
  [70, 14],
  [85, 8],
  [100, 1.5],
];

export function classicEncoder(
  picture: Picture,
  settings: ClassicSettings,
  metadata: Metadata,
): PictureEncoder {
  const places = cutIntoTiles(picture);
  const layout = classicLayout(picture.channels, settings.rules);
  // Only a target encodes again, so only then is each tile's search kept.
  let analyses: (Analysis | undefined)[] = [];
  return {
    qualities: QUALITIES,
    async encode(step, work) {
      const inputFor = (index: number) => ({
        pixels: cut(picture, places[index]),
        settings,
        step,
        analysis: analyses[index],
      });
      const tiles = await performAll(classicTask, [...places.keys()], inputFor, work);
      analyses = tiles.map(({ analysis }) => analysis);
      return writeContainer(picture, layout, metadata, tiles);
    },
    async aim({ slope, window }) {
      analyses = places.map(() => ({ findings: [[], [], []] }));
      const step = stepFor(DEFAULT_QUALITY, QUALITIES);
      // With one size of block, the step only changes the means. A little quality then costs many bytes.
      if (!settings.prunes)
        return { step: step * 2 ** settings.rules.minLog, slope: slope / 6, window: window / 6 };
      return { step, slope, window: window / 2 };
    },
  };
}
