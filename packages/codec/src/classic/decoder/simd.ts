// Bindings for the decoder's kernels, in assembly/classic.
import { compileEmbedded } from '@fic/ifs-core/internal';
import type { Size } from '../../geometry/rectangles.js';
import type { Plane } from '../../planes.js';
import { WASM_BASE64 } from '../../wasm/classic-decoder.generated.js';
import { type DecoderKernels, type Operator, RECORD, STRENGTH_UNIT } from '../kernels.js';

type Buffer = 'RECORDS' | 'FIRST' | 'SECOND';

/** Each is explained where it is defined. */
interface Exports extends Record<Buffer, { value: number }> {
  memory: { buffer: ArrayBuffer };
  drawValues(blocks: number, to: number, width: number): void;
  applyMaps(blocks: number, from: number, to: number, width: number, removesMeans: boolean): void;
  deblock(blocks: number, from: number, to: number, width: number, height: number, limit: number): void;
  largestDifference(a: number, b: number, samples: number): number;
  squaredDifference(a: number, b: number, samples: number): number;
}

/** At a fixed point the rest of the iterations would change nothing. Looking for one costs a part of each. */
const CHECK_EVERY = 8;

let instance: Exports | undefined;

/** Compiled when first wanted. Every use is synchronous, so one instance serves a whole thread. */
function kernels(): Exports {
  instance ??= new WebAssembly.Instance(compileEmbedded(WASM_BASE64)).exports as unknown as Exports;
  return instance;
}

/** Copies numbers into a buffer, and returns its address. */
function put(buffer: Buffer, numbers: Int16Array): number {
  const { memory, [buffer]: address } = kernels();
  new Int16Array(memory.buffer, address.value).set(numbers);
  return address.value;
}

function planeAt(address: number, { width, height }: Size): Plane {
  return { width, height, samples: new Int16Array(kernels().memory.buffer, address, width * height).slice() };
}

/** Returns the number of blocks. */
function load({ records }: Operator): number {
  put('RECORDS', records);
  return records.length / RECORD;
}

export const SIMD_DECODER: DecoderKernels = {
  iterate(operator, count, start) {
    const k = kernels();
    const blocks = load(operator);
    const samples = operator.width * operator.height;
    let [from, to] = [k.FIRST.value, k.SECOND.value];
    if (start) put('FIRST', start.samples);
    else k.drawValues(blocks, from, operator.width);
    for (let done = 0; done < count; done++) {
      k.applyMaps(blocks, from, to, operator.width, operator.removesMeans);
      [from, to] = [to, from];
      if (done % CHECK_EVERY === CHECK_EVERY - 1 && k.largestDifference(from, to, samples) === 0) break;
    }
    return planeAt(from, operator);
  },
  deblock(operator, bordered, strength) {
    const { deblock, SECOND } = kernels();
    const { width, height } = operator;
    deblock(
      load(operator),
      put('FIRST', bordered.samples),
      SECOND.value,
      width,
      height,
      STRENGTH_UNIT * strength,
    );
    return planeAt(SECOND.value, operator);
  },
  distance({ samples: a }, { samples: b }) {
    const { largestDifference, squaredDifference } = kernels();
    const [first, second] = [put('FIRST', a), put('SECOND', b)];
    return {
      largest: largestDifference(first, second, a.length),
      rms: Math.sqrt(squaredDifference(first, second, a.length) / a.length),
    };
  },
};
