import type { View } from '@fic/ifs-core';
import type { ImageType } from '@fic/images/types';
import type { Animation } from '../../images/drawn.js';
import type { Reporter } from '../../terminal/report.js';
import type { RenderFlags } from './flags.js';
import type { OutputType } from './options.js';

/** Where one drawing goes, and where it is reported. */
export interface Target {
  name: string;
  /** What messages call it. */
  label: string;
  /** A morph has no still unless one is asked for. */
  output?: string;
  type: OutputType;
  animation?: Animation;
  flags: RenderFlags;
  report: Reporter;
}

/** What was written. Text that is not a picture has no size. */
export interface Drawn {
  width: number | null;
  height: number | null;
  view: View | null;
  points: number;
  depth?: number;
  frames?: number;
  renderMs: number;
}

export const NO_PICTURE = { width: null, height: null, view: null, points: 0 };

/** The file for a still. Call it only where the type is an image's. */
export const stillOf = ({ output, type }: Target): { output: string; type: ImageType } | undefined =>
  output === undefined ? undefined : { output, type: type as ImageType };
