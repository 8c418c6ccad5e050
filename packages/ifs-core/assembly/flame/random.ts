// sfc32, whose twin is `Random` in src/random.ts.

let a: i32 = 0;
let b: i32 = 0;
let c: i32 = 0;
let counter: i32 = 0;

export function seed(first: i32, second: i32, third: i32, fourth: i32): void {
  a = first;
  b = second;
  c = third;
  counter = fourth;
}

export function randomWord(): u32 {
  const word = a + b + counter++;
  a = b ^ (b >>> 9);
  b = c + (c << 3);
  c = rotl<i32>(c, 21) + word;
  return word;
}

/** The paper's Ψ: uniform from 0 to 1. */
export function random(): f64 {
  return <f64>inline.always(randomWord()) * (1.0 / 4294967296);
}
