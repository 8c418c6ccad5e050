// Error diffusion along the coding order. Rounding the means of many small blocks adds up to coarse error, which shows
// most. So each block aims a little off its own mean, to make up for those just before it. That moves error into the
// finest detail, and saves 3% at equal SSIMULACRA 2 for 1% at equal SSIM.
import { ROOT_LOG } from '../tile';

/** The debt fades by 1/e over this many samples. */
export const MEMORY_SAMPLES: f64 = 20;
/** A block adds its miss for at most this many samples: a large one's is mostly far from the next block. */
export const MAX_OWING_SAMPLES: f64 = 8;
/** Larger blocks repay nothing, and smaller ones by this power of their area. */
export const MAX_REPAYING_LOG_AREA: i32 = 5;
export const REPAYING_POWER: f64 = 0.7;

/** For each log area: what a unit of debt moves the aim by, what is left of it after, and what a unit of miss adds. */
const TERMS = memory.data(16 * (2 * ROOT_LOG + 1), 16);

/** The faded sum of the misses so far, in samples. */
export let debt: f32 = 0;

export function setDebt(value: f32): void {
  debt = value;
}

/** `share` is how much of the debt a single sample repays. */
export function setRepayment(share: f64): void {
  for (let logArea = 0; logArea <= 2 * ROOT_LOG; logArea++) {
    const area = f64(1 << logArea);
    const repaid = logArea > MAX_REPAYING_LOG_AREA ? 0 : share * area ** REPAYING_POWER;
    store<f32>(TERMS + 16 * logArea, f32(repaid / area));
    store<f32>(TERMS + 16 * logArea, f32(Math.exp(-area / MEMORY_SAMPLES)), 4);
    store<f32>(TERMS + 16 * logArea, f32(min(area, MAX_OWING_SAMPLES)), 8);
  }
}

export function repayment(logArea: i32): f32 {
  return debt * load<f32>(TERMS + 16 * logArea);
}

export function debtAfter(logArea: i32, miss: f32): f32 {
  return debt * load<f32>(TERMS + 16 * logArea, 4) + miss * load<f32>(TERMS + 16 * logArea, 8);
}
