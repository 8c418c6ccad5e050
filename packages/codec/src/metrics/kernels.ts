// Bindings for the kernels in assembly/metrics. Every use is synchronous, so one instance serves a thread.
import { compileEmbedded } from '@fic/ifs-core/internal';
import type { Picture } from '../picture.js';
import { WASM_BASE64 } from '../wasm/metrics.generated.js';

type Doubles = 'SUMS' | 'SSIM_SUMS' | 'WEIGHTS_ACROSS' | 'WEIGHTS_DOWN';
type Bytes = 'ORIGINAL_ROW' | 'OTHER_ROW' | 'WANTED';

/** Each is explained where it is defined. */
interface Exports extends Record<Doubles | Bytes | 'MAX_SPAN' | 'MAX_WINDOWS', { value: number }> {
  memory: { buffer: ArrayBuffer };
  setChannels(original: number, other: number): void;
  setBackground(grey: number): void;
  beginScales(width: number, height: number, from: number, to: number): void;
  addScalesRow(y: number): void;
  beginSsim(windows: number, width: number, height: number): void;
  addSsimRow(y: number): void;
}

let instance: Exports | undefined;

export function kernels(): Exports {
  instance ??= new WebAssembly.Instance(compileEmbedded(WASM_BASE64), {}).exports as unknown as Exports;
  return instance;
}

export const viewBytes = (buffer: Bytes): Uint8Array =>
  new Uint8Array(kernels().memory.buffer, kernels()[buffer].value);

export const viewDoubles = (buffer: Doubles, length: number): Float64Array =>
  new Float64Array(kernels().memory.buffer, kernels()[buffer].value, length);

/** Shows the kernels the columns from `left` up to `right` of both pictures, and calls `add` on each row. */
export function feedStrip(
  original: Picture,
  other: Picture,
  { left, right }: { left: number; right: number },
  add: (y: number) => void,
): void {
  const rowOf = ({ width, channels, data }: Picture, y: number) =>
    data.subarray((y * width + left) * channels, (y * width + right) * channels);
  const [originalRow, otherRow] = [viewBytes('ORIGINAL_ROW'), viewBytes('OTHER_ROW')];
  kernels().setChannels(original.channels, other.channels);
  for (let y = 0; y < original.height; y++) {
    originalRow.set(rowOf(original, y));
    otherRow.set(rowOf(other, y));
    add(y);
  }
}
