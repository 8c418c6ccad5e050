// A PNG's own samples. A browser would cut them to 8 bits, and may multiply them by their alpha.
import { type Bytes, PNG_SIGNATURE, pngChunks } from '@fic/ifs-core/internal';
import { type DecodedPng, decode } from 'fast-png';

export interface Samples {
  width: number;
  height: number;
  channels: number;
  data: Uint8Array | Uint16Array;
}

/** The other chunks describe the picture, and a fault in one need not stop it. */
const NEEDED = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];

const blankLike = ({ data }: Samples, length: number) =>
  data instanceof Uint16Array ? new Uint16Array(length) : new Uint8Array(length);

/** Samples of under 8 bits share bytes, and each row starts a new one. */
function unpacked({ width, height, channels, depth, data }: DecodedPng): Samples {
  const samples = { width, height, channels, data: data as Samples['data'] };
  if (depth >= 8) return samples;
  const stride = Math.ceil((width * depth) / 8);
  const bytes = new Uint8Array(width * height).map((_, i) => {
    const bit = (i % width) * depth;
    return (data[Math.floor(i / width) * stride + (bit >> 3)] >> (8 - depth - (bit & 7))) & (2 ** depth - 1);
  });
  return { ...samples, data: bytes };
}

/** Gives each pixel the colour of its index, or the full range and any alpha that a key colour stands for. */
function expanded(
  samples: Samples,
  { depth, palette, transparency }: DecodedPng,
  isIndexed: boolean,
): Samples {
  const { width, height, channels: from, data } = samples;
  if (!isIndexed && !transparency && depth >= 8) return samples;
  const channels = isIndexed ? (palette?.[0].length ?? 3) : from + (transparency ? 1 : 0);
  const pixels = blankLike(samples, width * height * channels);
  const white = 256 ** pixels.BYTES_PER_ELEMENT - 1;
  for (let pixel = 0; pixel < width * height; pixel++) {
    let isKey = true;
    for (let c = 0; c < channels; c++) {
      const [at, sample] = [pixel * channels + c, data[pixel * from + c]];
      if (isIndexed) pixels[at] = palette?.[data[pixel]]?.[c] ?? (c === 3 ? white : 0);
      else if (c === from) pixels[at] = isKey ? 0 : white;
      else pixels[at] = (sample * white) / (2 ** depth - 1);
      isKey &&= sample === transparency?.[c];
    }
  }
  return { width, height, channels, data: pixels };
}

/** EXIF's orientations from 5 on exchange the axes. */
function upright(samples: Samples, orientation: number): Samples {
  if (!(orientation >= 2 && orientation <= 8)) return samples;
  const { width, height, channels, data } = samples;
  const [isTurned, flipsX, flipsY] = [
    [5, 6, 7, 8],
    [2, 3, 7, 8],
    [3, 4, 6, 7],
  ].map((some) => some.includes(orientation));
  const turned = blankLike(samples, data.length);
  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [u, v] = [flipsX ? width - 1 - x : x, flipsY ? height - 1 - y : y];
      const to = channels * (isTurned ? u * height + v : v * width + u);
      for (let c = 0; c < channels; c++) turned[to + c] = data[from++];
    }
  }
  return { width: isTurned ? height : width, height: isTurned ? width : height, channels, data: turned };
}

/** Throws at a damaged file, and at one that is left to the browser. */
export async function readPngSamples(file: Bytes, orientation = 1): Promise<Samples> {
  const chunks = [...pngChunks(file)].filter(({ type }) => NEEDED.includes(type));
  const [depth, , , , isInterlaced] = chunks[0].data.subarray(8);
  if (isInterlaced && depth < 8) throw new Error('fast-png misreads interlaced samples of under 8 bits');
  const png = decode(
    await new Blob([PNG_SIGNATURE, ...chunks.map(({ whole }) => whole as Bytes)]).arrayBuffer(),
  );
  // An RGB picture may have a palette too, as a suggestion.
  const isIndexed = png.channels === 1 && png.palette !== undefined;
  return upright(expanded(unpacked(png), png, isIndexed), orientation);
}
