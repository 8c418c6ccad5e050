/** A numerator, and a positive denominator. */
export type Fraction = readonly [bigint, bigint];

/** A double keeps any decimal of this many digits. */
const SURE_DIGITS = 15;

/** The number that was meant: 1/10 for 0.1, and 1/3 for the double that is nearest to it. */
export function fractionOf(value: number): Fraction {
  const [mantissa, exponent] = value.toExponential().split('e');
  const digits = mantissa.replace(/\D/g, '');
  const places = BigInt(digits.length - 1 - Number(exponent));
  const whole = BigInt(Math.sign(value)) * BigInt(digits);
  const decimal: Fraction = places < 0n ? [whole * 10n ** -places, 1n] : [whole, 10n ** places];
  if (digits.length <= SURE_DIGITS) return decimal;
  // The convergents of a continued fraction are the simplest fractions near it.
  let [[p, q], [lastP, lastQ]] = [
    [1n, 0n],
    [0n, 1n],
  ];
  for (let [a, b] = decimal; b !== 0n; [a, b] = [b, a % b]) {
    [p, q, lastP, lastQ] = [(a / b) * p + lastP, (a / b) * q + lastQ, p, q];
    if (Number(p) / Number(q) === value) return q < 0n ? [-p, -q] : [p, q];
  }
  return decimal;
}

/** Bits of a quotient that are kept, which is more than a double has. */
const KEPT = 80;

const bitsOf = (value: bigint): number => 4 * value.toString(16).length;

/** The double that is nearest to a fraction, though its terms be far too large for doubles. */
export function toDouble([numerator, denominator]: Fraction): number {
  const shift = Math.max(0, KEPT + bitsOf(denominator) - bitsOf(numerator));
  const quotient = Number((numerator << BigInt(shift)) / denominator);
  return quotient * 2 ** -Math.floor(shift / 2) * 2 ** -Math.ceil(shift / 2) + 0;
}
