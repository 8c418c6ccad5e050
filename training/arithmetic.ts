// @ts-expect-error: the build scripts are plain JavaScript.
import { compile } from '../scripts/build/kernels.js';

type Kernel = (...numbers: number[]) => number;

const { instance } = await WebAssembly.instantiate(
  (await compile('training/assembly/index.ts')) as BufferSource,
);
const memory = instance.exports.memory as WebAssembly.Memory;
// Growing the memory later would detach every view of it.
memory.grow(4096);

export const kernels = instance.exports as Record<
  'allocate' | 'multiply' | 'broadcast' | 'sumRows' | 'gate',
  Kernel
>;

/** Floats that the kernels can reach, at their `byteOffset`. */
export function floats(count: number): Float32Array {
  return new Float32Array(memory.buffer, kernels.allocate(count), count);
}
