import type { BytesLike } from '@fic/ifs-core/internal';
import { DECODE_OPTIONS, type Decoded, type DecodeOptions, decode } from '../decode.js';
import { checkOptions } from '../options.js';
import { stage } from '../work.js';

/**
 * The steps by which `decode` reaches its result: the start, then the picture after each application of the maps.
 * Each says its number in `iterations`. The last is what `decode` returns, and only that one is filtered.
 */
export async function* iterations(
  bytes: BytesLike,
  options: DecodeOptions = {},
): AsyncGenerator<Decoded, void> {
  checkOptions('iterations', options, DECODE_OPTIONS);
  const last = await decode(bytes, { ...options, onProgress: undefined });
  for (let count = 0; count < last.iterations; count++) {
    const work = stage(options, count / last.iterations, (count + 1) / last.iterations);
    yield decode(bytes, { ...options, ...work, iterations: count, filter: false });
  }
  options.onProgress?.(1);
  yield last;
}
