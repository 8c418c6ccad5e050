import { compileEmbedded } from '@fic/ifs-core/internal';
import { WASM_BASE64 } from '../../wasm/adaptive-decoder.generated.js';
import { instantiate, type Kernels } from '../kernels/instance.js';

/** What assembly/modules/adaptive-decoder.ts adds. */
interface Exports {
  readPlane(bytes: number): void;
  describeBlock(index: number): void;
  sampleAt(plane: number, x: number, y: number): number;
  repeatEdges(corner: number, width: number, height: number): void;
  filter(output: number, strength: number): void;
  drawGrey(width: number, height: number): void;
  drawColours(width: number, height: number, halved: boolean): void;
}

export const FINISHED = ['FINISHED_LUMA', 'FINISHED_BLUE', 'FINISHED_RED'] as const;

type Buffer = (typeof FINISHED)[number] | 'PIXELS' | 'BLOCK_FIELDS';

export type DecoderKernels = Kernels<Buffer> & Exports;

let instance: DecoderKernels | undefined;

/** Compiled when it is first wanted. Every use is synchronous, so one instance serves a whole thread. */
export function decoderKernels(): DecoderKernels {
  instance ??= instantiate<Exports, Buffer>(compileEmbedded(WASM_BASE64));
  return instance;
}
