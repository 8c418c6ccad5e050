import { Arena } from '../../arena.js';
import { WASM_BASE64 } from '../../wasm/flame.generated.js';
import { compileEmbedded } from '../../wasm.js';

type KernelName =
  'seed' | 'setRules' | 'setFilm' | 'play' | 'setSpread' | 'toCells' | 'sumColumns' | 'spread';

/** What assembly/modules/flame.ts exports. */
interface Kernels extends Record<KernelName | 'firstFree', (...args: number[]) => number> {
  memory: WebAssembly.Memory;
}

let compiled: WebAssembly.Module | undefined;

/** Kernels with a memory of their own. `carry` is told the address of each cell that fills up. */
export function loadKernels(carry = (_cell: number): void => {}): { kernels: Kernels; arena: Arena } {
  compiled ??= compileEmbedded(WASM_BASE64);
  const kernels = new WebAssembly.Instance(compiled, { plot: { carry } }).exports as unknown as Kernels;
  return { kernels, arena: new Arena(kernels.memory, kernels.firstFree()) };
}
