import { instancePool } from '../../instance-pool.js';
import { WASM_BASE64 } from '../../wasm/adaptive-encoder.generated.js';
import { instantiate, type Kernels } from '../kernels/instance.js';

/** What assembly/modules/adaptive-encoder.ts adds. */
interface Exports {
  setDiffusionGain(gain: number): void;
  findRepeats(): number;
  beginPass(margin: number, forkBits: number, splitBits: number, minCentredLogArea: number): void;
  encodeRoot(x: number, y: number): void;
  finishWriting(): number;
  rewrite(): number;
  meanSquareChange(): number;
  weakenUnsettled(tolerance: number): number;
  anticipateFilter(): void;
  filterStrength(): number;
}

type Buffer = 'ORIGINAL' | 'TARGET' | 'FINE_WEIGHTS' | 'COARSE_WEIGHTS' | 'COARSE_SHARES';

export type EncoderKernels = Kernels<Buffer> & Exports;

export const withKernels = /* @__PURE__ */ instancePool<EncoderKernels>(WASM_BASE64, instantiate);
