import { compileEmbedded } from '@fic/ifs-core/internal';
import { WASM_BASE64 } from '../../wasm/adaptive-decoder.generated.js';
import { instantiate, type Kernels } from '../kernels/instance.js';

/** What assembly/modules/decoder.ts adds. */
interface Exports {
  readPlane(bytes: number): void;
  sampleAt(plane: number, x: number, y: number): number;
  repeatEdges(corner: number, width: number, height: number): void;
  filter(output: number, strength: number): void;
  drawGrey(width: number, height: number): void;
  drawColours(width: number, height: number, halved: boolean): void;
}

export const FINISHED = ['FINISHED_LUMA', 'FINISHED_BLUE', 'FINISHED_RED'] as const;

export type DecoderKernels = Kernels<(typeof FINISHED)[number] | 'PIXELS'> & Exports;

let instance: DecoderKernels | undefined;

/** Compiled when it is first wanted. Every use is synchronous, so one instance serves a whole thread. */
export function decoderKernels(): DecoderKernels {
  instance ??= instantiate<Exports, (typeof FINISHED)[number] | 'PIXELS'>(compileEmbedded(WASM_BASE64));
  return instance;
}
