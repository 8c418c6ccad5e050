/** White is the largest integer of the type, or 1 in floating point. */
export type SampleArray = Uint8Array | Uint16Array | Float32Array;

export interface Size {
  width: number;
  height: number;
}

/** Like a picture, but of any depth and any number of channels. */
export interface Samples<Data extends SampleArray = SampleArray> extends Size {
  channels: number;
  data: Data;
}

export type Integers = Samples<Uint8Array | Uint16Array>;

export const whiteOf = ({ data }: Samples): number =>
  data instanceof Float32Array ? 1 : 256 ** data.BYTES_PER_ELEMENT - 1;

export const firstChannels = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

/** Zeros of the same size and depth. */
export function blank<Data extends SampleArray>(like: Samples<Data>, channels: number): Samples<Data> {
  const { width, height, data } = like;
  const Type = [Uint16Array, Float32Array].find((type) => data instanceof type) ?? Uint8Array;
  return { width, height, channels, data: new Type(width * height * channels) as Data };
}

export function copyChannel(source: Samples, from: number, target: Samples, to: number): void {
  const { data, channels } = source;
  for (let i = from, j = to; i < data.length; i += channels, j += target.channels) target.data[j] = data[i];
}

/** Rebuilds each pixel from the channels listed, where `'opaque'` stands for white. */
export function pick<Data extends SampleArray>(
  samples: Samples<Data>,
  picks: (number | 'opaque')[],
): Samples<Data> {
  if (picks.length === samples.channels && picks.every((from, to) => from === to)) return samples;
  const picked = blank(samples, picks.length);
  if (picks.includes('opaque')) picked.data.fill(whiteOf(samples));
  picks.forEach((from, to) => {
    if (from !== 'opaque') copyChannel(samples, from, picked, to);
  });
  return picked;
}

/** Whether red, green and blue are equal in every pixel. */
export function isNeutral({ channels, data }: Samples): boolean {
  for (let i = 0; i < data.length; i += channels) {
    if (data[i] !== data[i + 1] || data[i] !== data[i + 2]) return false;
  }
  return true;
}

export function toBytes({ width, height, channels, data }: Integers): Samples<Uint8Array> {
  if (data instanceof Uint8Array) return { width, height, channels, data };
  const bytes = new Uint8Array(data.length);
  for (let i = 0; i < data.length; i++) bytes[i] = (data[i] + 128) / 257;
  return { width, height, channels, data: bytes };
}
