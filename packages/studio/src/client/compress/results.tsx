import { formatPsnr, formatSize } from '../format.js';
import { Figure } from '../ui/layout.js';
import { encoding, progress } from './actions.js';
import { compressed, name, original, rival } from './state.js';
import { RIVAL_NAMES } from './wipe.js';

/** A rival that misses the size by more than this share has run out of qualities. */
const FAIR_MISS = 0.1;

export function Results() {
  const file = compressed.value;
  const size = (file ?? original.value)?.bitmap;
  const ratio = file && (file.bitmap.width * file.bitmap.height * file.channels) / file.bytes.length;
  return (
    <header>
      <div class="title">
        <h2>{name.value}</h2>
        <span>{size && `${size.width} × ${size.height}`}</span>
      </div>
      <div class="figures" aria-busy={encoding.busy}>
        <Figure label="Size" value={file && formatSize(file.bytes.length)} />
        <Figure
          label="Ratio"
          value={ratio ? `${ratio.toFixed(1)}:1` : undefined}
          hint="The raw samples against the file."
        />
        <Figure label="PSNR" value={file?.psnr === undefined ? undefined : formatPsnr(file.psnr)} />
        <Figure label="SSIM" value={file?.ssim?.toFixed(4)} />
      </div>
      {encoding.busy.value && <progress aria-label="Encoding" value={progress} />}
    </header>
  );
}

export function RivalResults() {
  if (!rival.value || !compressed.value) return null;
  const { format, bytes, psnr, ssim } = rival.value;
  const title = RIVAL_NAMES[format];
  const miss = bytes / compressed.value.bytes.length - 1;
  return (
    <>
      <div class="figures">
        <Figure label={`${title} size`} value={formatSize(bytes)} />
        <Figure label={`${title} PSNR`} value={formatPsnr(psnr)} />
        <Figure label={`${title} SSIM`} value={ssim.toFixed(4)} />
      </div>
      {Math.abs(miss) > FAIR_MISS && (
        <p class="hint">
          The browser’s nearest {title} is {Math.round(100 * Math.abs(miss))}%{' '}
          {miss > 0 ? 'larger' : 'smaller'} than the .fic.
        </p>
      )}
    </>
  );
}
