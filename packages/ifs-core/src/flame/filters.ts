// The resampling filters that a flame's `filter_shape` may name.

interface Filter {
  /** It is cut off at this many times the flame's `filter`. */
  support: number;
  /** Its weight at a distance, in the same units. */
  at(x: number): number;
}

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

const windowedSinc = (support: number, window: (x: number) => number): Filter => ({
  support,
  at: (x) => sinc(x) * window(x),
});

/** flam3 and its successors apply the window twice. */
const lanczos = (support: number): Filter => ({
  support,
  at: (x) => (x < support ? sinc(x) * sinc(x / support) * sinc(x / support) : 0),
});

/** Mitchell and Netravali's family of cubics. */
const cubic = (b: number, c: number): Filter => ({
  support: 2,
  at: (x) =>
    x < 1
      ? (12 - 9 * b - 6 * c) * x ** 3 + (12 * b + 6 * c - 18) * x ** 2 + 6 - 2 * b
      : Math.max(0, 2 - x) ** 2 * (2 * b + 6 * c - (b + 6 * c) * x),
});

const quadraticSpline: Filter = {
  support: 1.5,
  at: (x) => (x < 0.5 ? 0.75 - x * x : Math.max(0, 1.5 - x) ** 2 / 2),
};

const cosPi = (x: number): number => Math.cos(Math.PI * x);

export const FILTERS = {
  gaussian: { support: 1.5, at: (x) => Math.exp(-2 * x * x) },
  box: { support: 0.5, at: (x) => (x <= 0.5 ? 1 : 0) },
  triangle: { support: 1, at: (x) => Math.max(0, 1 - x) },
  hermite: { support: 1, at: (x) => (x < 1 ? (2 * x - 3) * x * x + 1 : 0) },
  bell: quadraticSpline,
  quadratic: quadraticSpline,
  bspline: cubic(1, 0),
  mitchell: cubic(1 / 3, 1 / 3),
  catrom: cubic(0, 0.5),
  hanning: windowedSinc(1, (x) => 0.5 + 0.5 * cosPi(x)),
  hamming: windowedSinc(1, (x) => 0.54 + 0.46 * cosPi(x)),
  blackman: windowedSinc(1, (x) => 0.42 + 0.5 * cosPi(x) + 0.08 * cosPi(2 * x)),
  lanczos2: lanczos(2),
  lanczos3: lanczos(3),
} satisfies Record<string, Filter>;

export type FilterShape = keyof typeof FILTERS;

/** For seven names, flam3's pictures show another of these filters. */
export const DRAWN_BY_FLAM3: Partial<Record<FilterShape, FilterShape>> = {
  mitchell: 'catrom',
  catrom: 'hamming',
  hamming: 'lanczos3',
  lanczos3: 'mitchell',
  hanning: 'lanczos2',
  lanczos2: 'blackman',
  blackman: 'hanning',
};
