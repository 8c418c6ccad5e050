import { DEFAULT_EFFORT, decode, encode, type Picture } from '@fic/codec';
import type { Sharp } from 'sharp';
import { loadSharp, toSharp } from '../../images/pixels/sharp.js';
import type { Work } from '../../threads/pool.js';
import type { BenchFlags, CodecName } from './flags.js';

/** A codec at fixed settings, apart from its quality. Both ways it works between pixels and bytes in memory. */
export interface Contender {
  codec: CodecName;
  label: string;
  effort?: number;
  maps?: boolean;
  /** The quality settings to choose from, lowest first. */
  ladder: number[];
  encode(picture: Picture, quality: number): Promise<Uint8Array>;
  decode(bytes: Uint8Array, original: Picture): Promise<Picture>;
}

function peer(
  codec: CodecName,
  label: string,
  ladder: number[],
  compress: (image: Sharp, quality: number) => Sharp,
): Contender {
  return {
    codec,
    label,
    ladder,
    encode: async (picture, quality) => compress(await toSharp(picture), quality).toBuffer(),
    async decode(bytes, { channels }) {
      const image = (await loadSharp())(bytes, { limitInputPixels: false });
      // Only JPEG decodes straight to grey. For the others, the conversion is left out of the time.
      if (codec === 'jpeg' && channels === 1) image.toColourspace('b-w');
      const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
      return { width: info.width, height: info.height, channels: info.channels, data };
    },
  };
}

export const JPEG = peer('jpeg', 'JPEG', [3, 5, 8, 12, 20, 30, 45, 60, 75, 85, 92, 96], (image, quality) =>
  image.jpeg({ quality }),
);
const WEBP = peer('webp', 'WebP', [1, 4, 10, 20, 35, 50, 65, 78, 86, 92, 97], (image, quality) =>
  image.webp({ quality, effort: 6 }),
);
const AVIF = peer('avif', 'AVIF', [1, 8, 16, 25, 35, 45, 55, 65, 78, 88, 96], (image, quality) =>
  image.avif({ quality, effort: 4, tune: 'psnr' }),
);

/** Each has about 1.7 times the quantiser of the next, so that five or six of them enclose the span. */
const FIC_LADDER = [0, 10, 19, 35, 54, 74, 86, 91, 96, 100];

function fic(effort: number, maps: boolean, options: Work<'codec'> & { maxPixels?: number }): Contender {
  return {
    codec: 'fic',
    label: `fic -e ${effort}${maps ? '' : ' --no-maps'}`,
    effort,
    maps,
    ladder: FIC_LADDER,
    encode: async (picture, quality) => (await encode(picture, { quality, effort, maps, ...options })).bytes,
    decode: (bytes) => decode(bytes, options),
  };
}

export function chooseContenders(flags: BenchFlags, work: Work<'codec'>): Contender[] {
  const { codecs, effort: efforts = [DEFAULT_EFFORT], maxPixels } = flags;
  const mapChoices = flags.mapGain ? [true, false] : [flags.maps];
  const fics = efforts.flatMap((effort) =>
    mapChoices.map((maps) => fic(effort, maps, { ...work, maxPixels })),
  );
  return codecs.flatMap((name) => [...fics, JPEG, WEBP, AVIF].filter(({ codec }) => codec === name));
}
