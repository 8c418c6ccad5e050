// What `fic encode` says about a file.
import { inputName } from '../../io/input.js';
import { outputName } from '../../io/output.js';
import { type Compression, formatChange, formatDensity } from '../../terminal/compression.js';
import { formatMs, formatPsnr, type Shape } from '../../terminal/text.js';

/** These are the keys of `--json`. */
export interface Result extends Shape, Compression {
  input: string;
  output: string;
  inputBytes: number;
  psnr: number;
  quality: number;
  encodeMs: number;
}

export function describe(result: Result): string {
  const { input, output, inputBytes, bytes, psnr, encodeMs } = result;
  const figures = [
    formatChange(inputBytes, bytes),
    formatDensity(result),
    formatPsnr(psnr),
    formatMs(encodeMs),
  ];
  return `${inputName(input)} → ${outputName(output)}: ${figures.join(', ')}`;
}
