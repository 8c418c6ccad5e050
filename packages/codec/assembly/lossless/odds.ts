// Tables by the log-odds of a 1, which are in 64ths. The standard `exp` and `log2` would be a fifth of the module.

export const MAX_ODDS: i32 = 704;
/** e^(1/64) */
const STEP: f64 = 1.0157477085866857;

const CHANCES = heap.alloc(4 * (2 * MAX_ODDS + 1)) + 4 * MAX_ODDS;
const COSTS = heap.alloc(4 * (2 * MAX_ODDS + 1)) + 4 * MAX_ODDS;

/** Finds the logarithm's binary digits one by one: squaring a number doubles its logarithm. */
function log2(value: f64): f64 {
  let sum: f64 = 0;
  for (; value >= 2; value /= 2) sum++;
  for (let digit: f64 = 0.5; digit > 1e-6; digit /= 2) {
    value *= value;
    if (value < 2) continue;
    value /= 2;
    sum += digit;
  }
  return sum;
}

function tabulate(odds: i32, chance: f64): void {
  store<i32>(CHANCES + 4 * odds, i32(chance));
  store<f32>(COSTS + 4 * odds, f32(log2(65536 / chance)));
}

for (let odds = 0, ratio: f64 = 1; odds <= MAX_ODDS; odds++, ratio *= STEP) {
  const chance = nearest(65536 / (1 + ratio));
  tabulate(odds, chance);
  tabulate(-odds, 65536 - chance);
}

/** Out of 65536. */
export function chanceOfZero(odds: i32): i32 {
  return load<i32>(CHANCES + 4 * odds);
}

export function bitsFor(odds: i32, bit: bool): f32 {
  return load<f32>(COSTS + 4 * select(-odds, odds, bit));
}
