import { Arena } from '../../arena.js';
import { WASM_BASE64 } from '../../wasm/flame.generated.js';
import { compileEmbedded } from '../../wasm.js';
import { formulaName } from '../variations.js';

type GameKernel = 'seed' | 'setTransforms' | 'setChances' | 'setCamera' | 'start' | 'play' | 'lostPoints';
type DensityKernel = 'setPicture' | 'setSplat' | 'toCells' | 'sumColumns' | 'splat';
type Kernel = (...args: number[]) => number;

/** What assembly/modules/flame.ts exports, beside the variations' formulas. */
export interface Kernels extends Record<GameKernel | DensityKernel | 'accumulate' | 'firstFree', Kernel> {
  memory: WebAssembly.Memory;
  table: WebAssembly.Table;
}

/** What the kernels call. */
interface Callbacks {
  /** Is told the address of each cell that fills up. */
  carry?(cell: number): void;
  /** Fills in the footprint at this address, when it is first needed. */
  makeFootprint?(footprint: number): void;
}

let compiled: WebAssembly.Module | undefined;

/** Kernels with a memory of their own. */
export function loadKernels({ carry = () => {}, makeFootprint = () => {} }: Callbacks = {}): Kernels {
  compiled ??= compileEmbedded(WASM_BASE64);
  const imports = { histogram: { carry }, splat: { makeFootprint } };
  return new WebAssembly.Instance(compiled, imports).exports as unknown as Kernels;
}

/** All of the kernels' free memory, whatever it held before. */
export const arenaOf = (kernels: Kernels): Arena => new Arena(kernels.memory, kernels.firstFree());

/** Adds a variation's formula to the kernels' table of functions, and returns its place there. */
export function linkFormula(kernels: Kernels, variation: string): number {
  const formulas = kernels as unknown as Record<string, Kernel>;
  return kernels.table.grow(1, formulas[formulaName(variation)]);
}
