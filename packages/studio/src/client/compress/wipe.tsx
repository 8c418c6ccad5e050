import { ChevronsLeftRight } from 'lucide-preact';
import type { BaselineFormat } from '../../shared/compress.js';
import { formatSize } from '../format.js';
import { ARROWS, claim } from '../stage/gestures.js';
import { previews } from './preview.js';
import { baseline, compressed, reference, viewport, wipe } from './state.js';

export const BASELINE_NAMES: Record<BaselineFormat, string> = { jpeg: 'JPEG', webp: 'WebP' };

const KEY_STEP = 0.05;

function moveTo(share: number): void {
  wipe.value = Math.max(0, Math.min(1, share));
}

function grab(press: PointerEvent): void {
  const began = wipe.value;
  claim(press, (from, to) => moveTo(began + (to[0] - from[0]) / viewport.size.value.width));
}

function steer(event: KeyboardEvent): void {
  const arrow = ARROWS[event.key];
  if (arrow) moveTo(wipe.value + KEY_STEP * (arrow[0] - arrow[1]));
  else if (event.key === 'Home' || event.key === 'End') moveTo(event.key === 'Home' ? 0 : 1);
  else return;
  event.preventDefault();
}

/** The line between the two pictures, and what each of them is. */
export function Wipe() {
  const file = previews.value ? 'preview' : compressed.value && formatSize(compressed.value.bytes.length);
  if (!reference.value || !file) return null;
  const left = baseline.value
    ? `${BASELINE_NAMES[baseline.value.format]} · ${formatSize(baseline.value.bytes)}`
    : 'Original';
  return (
    <>
      <span class="floating tag left">{left}</span>
      <span class="floating tag right">fic · {file}</span>
      <div
        class="wipe"
        style={{ left: `${100 * wipe.value}%` }}
        role="slider"
        tabIndex={0}
        aria-label="Wipe"
        aria-valuenow={Math.round(100 * wipe.value)}
        onPointerDown={grab}
        onKeyDown={steer}
      >
        <ChevronsLeftRight />
      </div>
    </>
  );
}
