// What `fic encode` says about a file.
import { inputName } from '../../io/input.js';
import { outputName } from '../../io/output.js';
import { type Compression, formatChange, formatDensity } from '../../terminal/compression.js';
import { formatMs, formatPsnr, type Shape } from '../../terminal/text.js';
import type { EncodeFlags } from './flags.js';

/** These are the keys of `--json`. */
export interface Result extends Shape, Compression {
  input: string;
  output: string;
  inputBytes: number;
  lossless: boolean;
  psnr: number;
  /** Only where a score was the target, as it takes time and memory to measure. */
  ssimulacra2?: number;
  quality: number;
  encodeMs: number;
}

function describeLoss({ lossless, psnr, ssimulacra2 }: Result, flags: EncodeFlags): string {
  if (flags.lossless) return 'lossless';
  if (lossless)
    return flags.targetSize || flags.ratio ? 'lossless (it fits)' : 'lossless (no larger than lossy)';
  return `${ssimulacra2 === undefined ? '' : `SSIMULACRA 2 ${ssimulacra2.toFixed(1)}, `}${formatPsnr(psnr)}`;
}

export function describe(result: Result, flags: EncodeFlags): string {
  const { input, output, inputBytes, bytes, encodeMs } = result;
  const sizes = `${formatChange(inputBytes, bytes)}, ${formatDensity(result)}`;
  return `${inputName(input)} → ${outputName(output)}: ${sizes}, ${describeLoss(result, flags)}, ${formatMs(encodeMs)}`;
}
