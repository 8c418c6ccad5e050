import { DEFAULT_EFFORT, decode, encode, type Picture } from '@fic/codec';
import { loadSharp, toSharp } from '@fic/images';
import type { Work } from '@fic/node/internal';
import type { Sharp } from 'sharp';
import { UsageError } from '../../errors.js';
import {
  CLASSIC_NAMES,
  type ClassicFlags,
  type ClassicLists,
  formatClassicFlags,
} from '../../flags/classic.js';
import { type BenchFlags, type CodecName, DEFAULT_CODECS } from './flags.js';

/** A codec at fixed settings, apart from its quality. Both ways it works between pixels and bytes in memory. */
export interface Contender {
  codec: CodecName;
  label: string;
  effort?: number;
  maps?: boolean;
  /** The classic coder's flags, as they would be typed. */
  flags?: string;
  /** The settings to measure it at, if they are not qualities for the sweep to choose. */
  settings?: number[];
  /** A lossy one takes a quality of up to 100. */
  encode(picture: Picture, quality?: number): Promise<Uint8Array>;
  decode(bytes: Uint8Array, original: Picture): Promise<Picture>;
}

function peer(
  codec: CodecName,
  label: string,
  compress: (image: Sharp, quality?: number) => Sharp,
): Contender {
  return {
    codec,
    label,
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

export const JPEG = peer('jpeg', 'JPEG', (image, quality) => image.jpeg({ quality }));

const avif = (effort: 0 | 2 | 4): Contender =>
  peer(`avif-${effort}`, `AVIF effort ${effort}`, (image, quality) => image.avif({ quality, effort }));

const LOSSY_PEERS = [
  JPEG,
  peer('webp', 'WebP', (image, quality) => image.webp({ quality, effort: 6 })),
  peer('avif', 'AVIF for PSNR', (image, quality) => image.avif({ quality, effort: 4, tune: 'psnr' })),
  avif(0),
  avif(2),
  avif(4),
  peer('avif-7', 'AVIF effort 7, 10 bits', (image, quality) =>
    image.avif({ quality, effort: 7, bitdepth: 10 }),
  ),
];

/** Without `exact`, WebP drops the colour of transparent pixels, which fic and PNG keep. */
const LOSSLESS_WEBP = peer('webp', 'WebP', (image) => image.webp({ lossless: true, exact: true }));

type Choices = ClassicLists &
  Pick<BenchFlags, 'codecs' | 'effort' | 'tune' | 'lossless' | 'maps' | 'mapGain' | 'maxPixels'>;

function fic(
  effort: number,
  maps: boolean,
  { tune, lossless, maxPixels }: Choices,
  work: Work<'codec'>,
): Contender {
  const options = { effort, maps, tune, lossless, maxPixels, ...work };
  return {
    codec: 'fic',
    label: `fic -e ${effort}${maps ? '' : ' --no-maps'}`,
    effort,
    maps,
    encode: async (picture, quality) => (await encode(picture, { quality, ...options })).bytes,
    decode: (bytes) => decode(bytes, { maxPixels, ...work }),
  };
}

/** Each way to take one value from every list. Tolerances stand in for qualities, so they make one curve. */
function combinations(lists: ClassicLists): ClassicFlags[] {
  return CLASSIC_NAMES.filter((name) => name !== 'tolerance').reduce<ClassicFlags[]>(
    (partial, name) =>
      partial.flatMap((chosen) => lists[name]?.map((value) => ({ ...chosen, [name]: value })) ?? chosen),
    [{}],
  );
}

function classic(
  effort: number,
  maps: boolean,
  chosen: ClassicFlags,
  choices: Choices,
  work: Work<'codec'>,
): Contender {
  const { tolerance: settings, maxPixels } = choices;
  const options = { coder: 'classic', effort, maps, maxPixels, ...chosen, ...work } as const;
  const flags = [formatClassicFlags(chosen), settings ? `--tolerance ${settings}` : ''].join(' ').trim();
  return {
    codec: 'fic-classic',
    label: ['fic-classic', `-e ${effort}`, flags, maps ? '' : '--no-maps'].filter(Boolean).join(' '),
    effort,
    maps,
    flags,
    settings,
    async encode(picture, setting) {
      const aim = settings ? { tolerance: setting ?? settings[0] } : { quality: setting };
      return (await encode(picture, { ...aim, ...options })).bytes;
    },
    decode: (bytes) => decode(bytes, { maxPixels, ...work }),
  };
}

/** The rows that the flags ask for, in their order. */
export function chooseContenders(flags: Choices, work: Work<'codec'> = {}): Contender[] {
  const {
    lossless,
    codecs = lossless ? ['fic', 'webp'] : DEFAULT_CODECS,
    effort: efforts = [DEFAULT_EFFORT],
  } = flags;
  const mapChoices = flags.mapGain ? [true, false] : [flags.maps];
  const fics = efforts.flatMap((effort) => mapChoices.map((maps) => fic(effort, maps, flags, work)));
  const classics = combinations(flags).flatMap((chosen) =>
    efforts.flatMap((effort) => mapChoices.map((maps) => classic(effort, maps, chosen, flags, work))),
  );
  const all = [...fics, ...(lossless ? [LOSSLESS_WEBP] : [...classics, ...LOSSY_PEERS])];
  const implied = CLASSIC_NAMES.some((name) => flags[name]) && !codecs.includes('fic-classic');
  return (implied ? ['fic-classic', ...codecs] : codecs).flatMap((name) => {
    const rows = all.filter(({ codec }) => codec === name);
    if (rows.length === 0) throw new UsageError(`--lossless measures fic and webp, not ${name}`);
    return rows;
  });
}
