// The logistic function and each bit's cost, tabulated by the logit of a 1 in 64ths. The standard library's `exp` and
// `log2` would be a fifth of the module.

export const MAX_LOGIT: i32 = 704;
/** e^(1/64) */
const STEP: f64 = 1.0157477085866857;

const PROBABILITIES = memory.data(4 * (2 * MAX_LOGIT + 1), 4) + 4 * MAX_LOGIT;
const COSTS = memory.data(4 * (2 * MAX_LOGIT + 1), 4) + 4 * MAX_LOGIT;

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

function tabulate(logit: i32, probability: f64): void {
  store<i32>(PROBABILITIES + 4 * logit, i32(probability));
  store<f32>(COSTS + 4 * logit, f32(log2(65536 / probability)));
}

for (let logit = 0, ratio: f64 = 1; logit <= MAX_LOGIT; logit++, ratio *= STEP) {
  const probability = nearest(65536 / (1 + ratio));
  tabulate(logit, probability);
  tabulate(-logit, 65536 - probability);
}

/** Out of 65536. */
export function probabilityOfZero(logit: i32): i32 {
  return load<i32>(PROBABILITIES + 4 * logit);
}

export function bitsFor(logit: i32, bit: bool): f32 {
  return load<f32>(COSTS + 4 * select(-logit, logit, bit));
}
