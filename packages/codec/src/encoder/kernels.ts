import { compileEmbedded } from '@fic/ifs-core/internal';
import { instantiate, type Kernels } from '../kernels/instance.js';
import { WASM_BASE64 } from '../wasm/encoder.generated.js';
import type { Steps } from '../work.js';

/** What assembly/modules/encoder.ts adds. */
interface Exports {
  setCare(margin: number, fork: number): void;
  setSearch(reach: number, isometries: number): void;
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

let compiled: WebAssembly.Module | undefined;
let idle: EncoderKernels | undefined;

/** Lends an instance for a tile. Encodes that take turns on one thread each need their own, and one is kept. */
export function* withKernels<Result>(use: (k: EncoderKernels) => Steps<Result>): Steps<Result> {
  compiled ??= compileEmbedded(WASM_BASE64);
  const k = idle ?? instantiate<Exports, Buffer>(compiled);
  idle = undefined;
  try {
    return yield* use(k);
  } finally {
    idle = k;
  }
}
