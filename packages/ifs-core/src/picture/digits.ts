import type { Point } from '../maps/vector.js';

/** Each digit as one line through a grid 6 wide and 9 high, a point as its column and its row from the top. */
const DIGITS = [
  '20 40 51 63 66 58 49 29 18 06 03 11 20',
  '12 30 39',
  '02 11 20 40 51 62 63 54 09 69',
  '01 20 40 51 52 53 44 24 44 55 66 67 58 49 29 08',
  '49 40 06 07 67',
  '60 10 04 23 43 54 66 67 58 49 29 08',
  '50 30 11 03 07 18 29 49 58 67 66 55 44 24 05',
  '00 60 29',
  '24 13 11 20 40 51 53 44 24 06 07 18 29 49 58 67 66 44',
  '64 45 25 14 03 02 11 20 40 51 62 66 58 39 19',
].map((line) => line.split(' ').map(([column, row]) => [(Number(column) - 3) / 10, (Number(row) - 4.5) / 9]));

/** From one digit to the next, as a share of their height. */
export const DIGIT_PITCH = 0.85;

/** The lines that write a whole number 1 high, centred on the origin, with y pointing down. */
export function strokesOf(number: number): Point[][] {
  const digits = [...String(number)];
  return digits.map((digit, i) =>
    DIGITS[Number(digit)].map(([x, y]) => [x + DIGIT_PITCH * (i - (digits.length - 1) / 2), y]),
  );
}
