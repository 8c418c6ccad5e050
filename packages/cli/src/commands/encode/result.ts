// What `fic encode` says about a file.
import type { EncodeResult } from '@fic/node';
import { inputName } from '../../io/input.js';
import { outputName } from '../../io/output.js';
import { formatChange, formatDensity } from '../../terminal/compression.js';
import { formatMs, formatPsnr } from '../../terminal/text.js';
import type { EncodeFlags } from './flags.js';

type Result = EncodeResult & { input: string; output: string };

function describeLoss({ lossless, psnr, ssimulacra2 }: Result, flags: EncodeFlags): string {
  if (flags.lossless) return 'lossless';
  if (lossless)
    return flags.targetSize || flags.ratio ? 'lossless (it fits)' : 'lossless (no larger than lossy)';
  return `${ssimulacra2 === undefined ? '' : `SSIMULACRA 2 ${ssimulacra2.toFixed(1)}, `}${formatPsnr(psnr)}`;
}

export function describe(result: Result, flags: EncodeFlags): string {
  const { input, output, inputBytes, bytes, encodeMs, skipped } = result;
  if (skipped)
    return `${inputName(input)}: not written, as it would grow: ${formatChange(inputBytes, bytes)}`;
  const sizes = `${formatChange(inputBytes, bytes)}, ${formatDensity(result)}`;
  return `${inputName(input)} → ${outputName(output)}: ${sizes}, ${describeLoss(result, flags)}, ${formatMs(encodeMs)}`;
}
