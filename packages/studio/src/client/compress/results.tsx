import type { Fidelity } from '../../shared/compress.js';
import { areaOf } from '../../shared/geometry.js';
import { formatChange, formatPsnr, formatSides, formatSigned, formatSize } from '../format.js';
import { explain } from '../notices.js';
import { Figure } from '../ui/layout.js';
import { encoding } from './encoding.js';
import { forecast } from './preview.js';
import { baseline, compressed, name, original } from './state.js';
import { BASELINE_NAMES } from './wipe.js';

/** A baseline that misses the size by more than this share has run out of qualities. */
const FAIR_MISS = 0.1;
const PROFILED = 'the .fic has a colour profile, and is shown through it';

export function Results() {
  const [source, file] = [original.value, compressed.value];
  const size = (file ?? source)?.bitmap;
  const notes = [...(source?.notes ?? []), ...(file?.hasProfile ? [PROFILED] : [])];
  return (
    <header>
      <div class="title">
        <h2>{name.value}</h2>
        <span>{size && formatSides(size)}</span>
      </div>
      {file && !source ? (
        <div class="figures">
          <Figure label="Size" value={formatSize(file.bytes.length)} />
          <Figure label="Bits a pixel" value={((8 * file.bytes.length) / areaOf(file.bitmap)).toFixed(2)} />
          <Figure label="Coder" value={file.coder} />
        </div>
      ) : (
        <Outcome />
      )}
      {notes.map((note) => (
        <p key={note} class="hint" role="note">
          {explain(note)}
        </p>
      ))}
    </header>
  );
}

function Outcome() {
  const [before, file, guess] = [original.value?.fileBytes, compressed.value, forecast.value];
  const after = guess?.bytes ?? file?.bytes.length;
  const isStale = encoding.busy.value;
  const sized = { stale: isStale && !guess, hint: guess && 'Forecast from a sample of the picture.' };
  const about = guess ? '≈ ' : '';
  const hasGrown = before !== undefined && after !== undefined && after > before;
  return (
    <>
      <div class="figures thirds">
        <Figure
          label="Before"
          value={before ? formatSize(before) : undefined}
          hint="The size of the file that was opened."
        />
        <Figure
          label="After"
          value={after ? about + formatSize(after, guess !== undefined) : undefined}
          {...sized}
        />
        <Figure
          label="Change"
          value={before && after ? about + formatChange(before, after) : undefined}
          alarming={hasGrown}
          {...sized}
        />
        <Scores {...file} stale={isStale} />
      </div>
      {hasGrown && !isStale && <p class="hint">The .fic is larger than the file that it came from.</p>}
    </>
  );
}

function Scores({ ssimulacra2, psnr, ssim, exact, stale }: Partial<Fidelity> & { stale?: boolean }) {
  return (
    <>
      <Figure
        label="SSIMULACRA 2"
        value={ssimulacra2 === undefined ? undefined : formatSigned(ssimulacra2, 1)}
        hint="How it looks beside the original: 90 is visually lossless, 70 high quality, and 50 medium."
        stale={stale}
      />
      <Figure
        label="PSNR"
        value={exact ? 'exact' : psnr === undefined ? undefined : formatPsnr(psnr)}
        stale={stale}
      />
      <Figure label="SSIM" value={ssim?.toFixed(4)} stale={stale} />
    </>
  );
}

export function BaselineResults() {
  if (!baseline.value || !compressed.value) return null;
  const { format, bytes, isFlattened } = baseline.value;
  const title = BASELINE_NAMES[format];
  const miss = bytes / compressed.value.bytes.length - 1;
  return (
    <>
      <fieldset class="figures" aria-label={title}>
        <Figure label={title} value={formatSize(bytes)} />
        <Scores {...baseline.value} exact={false} />
      </fieldset>
      {isFlattened && (
        <p class="hint">
          {title} has no alpha, so it is made from the picture on white, and scored against that.
        </p>
      )}
      {Math.abs(miss) > FAIR_MISS && (
        <p class="hint">
          The browser’s nearest {title} is {Math.round(100 * Math.abs(miss))}%{' '}
          {miss > 0 ? 'larger' : 'smaller'} than the .fic.
        </p>
      )}
    </>
  );
}
