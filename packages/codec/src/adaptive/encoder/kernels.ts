import { instancePool } from '../../instance-pool.js';
import { WASM_BASE64 } from '../../wasm/adaptive-encoder.generated.js';
import { instantiate, type Kernels } from '../kernels/instance.js';

/** What assembly/modules/adaptive-encoder.ts adds. */
interface Exports {
  setCare(margin: number, fork: number): void;
  setDivisionBits(bits: number): void;
  setSearch(reach: number, isometries: number, leastLogArea: number): void;
  setRepayment(share: number): void;
  findRepeats(): number;
  beginPartitionPass(): void;
  partitionRoot(x: number, y: number, first: boolean, last: boolean, textbookLog: number): void;
  finishWriting(): number;
  beginMapPass(): void;
  remapBlocks(first: number, end: number): void;
  rewrite(): number;
  meanSquareChange(): number;
  weakenUnsettled(tolerance: number): number;
  anticipateFilter(): void;
  filterStrength(): number;
}

type Buffer = 'ORIGINAL' | 'TARGET' | 'FINE_WEIGHTS' | 'COARSE_WEIGHTS' | 'COARSE_SHARES';

export type EncoderKernels = Kernels<Buffer> & Exports;

export const withKernels = /* @__PURE__ */ instancePool<EncoderKernels>(WASM_BASE64, instantiate);
