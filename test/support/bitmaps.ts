const words = (bytes, ...values) =>
  Buffer.concat(values.map((value) => Buffer.from(Int32Array.of(value).buffer, 0, bytes)));

/** A BMP file. `table` is its palette or its masks, as 32-bit words; `pixels` are its bytes as stored. */
export function bmp({ width, height, bits, compression = 0, table = [], pixels }) {
  const colours = bits <= 8 ? table.length : 0;
  const info = [words(4, 40, width, height), words(2, 1, bits), words(4, compression, 0, 0, 0, colours, 0)];
  const offset = 54 + 4 * table.length;
  const start = [Buffer.from('BM'), words(4, offset + pixels.length, 0, offset)];
  return Buffer.concat([...start, ...info, words(4, ...table), Buffer.from(pixels)]);
}

/** Text and raw bytes, one after the other. */
export const pnm = (text, ...bytes) => Buffer.concat([Buffer.from(text), Buffer.from(bytes)]);
