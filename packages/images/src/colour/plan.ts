// Decides which colours a picture ends in: sRGB where that loses nothing, and otherwise its own.

import { areEqual } from '../containers/bytes.js';
import { unsupported } from '../errors.js';
import type { Notify } from '../notes.js';
import { type Integers, pick, type Samples } from '../pixels/samples.js';
import { hdrName, srgb } from './curves.js';
import { readProfile } from './icc.js';
import { writeProfile } from './icc-writer.js';
import { convertLight, curvesOf, fitsSrgb } from './light.js';
import { DISPLAY_P3, isSameGamut, isSrgbGamut, toLinearSrgb, toXyz } from './primaries.js';
import type { ColourEngine, Source } from './source.js';
import { COLOUR_CHANNELS, type Curve, type Space } from './stored.js';

export interface ColourOptions {
  /** Converts to 8-bit sRGB, whatever that loses. */
  convert?: boolean;
  /** Keeps the samples as they are, with a profile if they are not sRGB, or refuses. `convert` overrides it. */
  lossless?: boolean;
  /** Leaves an RGB picture in its own colours, with its profile, even if sRGB holds them or `convert` is set. */
  keepProfile?: boolean;
  /** Gives the picture in the colours of another with this metadata, if they are its own, and otherwise in sRGB. */
  like?: { icc?: Uint8Array };
}

export interface ColourPlan {
  /** Takes the colours, without alpha, to 8-bit grey or RGB. Absent if they are right as they are. */
  convert?: (colours: Integers) => Samples<Uint8Array> | Promise<Samples<Uint8Array>>;
  /** The profile of the result, if that is not left as plain sRGB. */
  icc?: Uint8Array;
}

/** Where the middle sample stands for more light than this, 8 bits leave steps in the shadows. */
const NEARLY_LINEAR = 0.4;
const PROBE_LEVELS = [0, 8, 32, 64, 128, 192, 255];
/** A profile holds its curves in 16 bits. */
const SAME_LIGHT = 1e-4;
const SRGB_CURVES = [srgb, srgb, srgb];

const hasOwnGamut = ({ model, space }: Source): boolean =>
  model === 'rgb' && !(space && isSrgbGamut(space.toXyz));

function toSrgb(source: Source, isDeep: boolean, engine?: ColourEngine): ColourPlan {
  const { model, profile, space } = source;
  // Except for 8-bit RGB, Little CMS interpolates in a coarse table, which is levels off in the shadows.
  const suitsEngine = profile?.model === 'rgb' && model === 'rgb' && !isDeep;
  if (space && !(engine && suitsEngine)) {
    const matrix = hasOwnGamut(source) ? toLinearSrgb(space.toXyz) : undefined;
    if (!matrix && space.curves[0] === srgb && !space.narrowRange) return {};
    return { convert: (colours) => convertLight(colours, space, matrix) };
  }
  return {
    convert(colours) {
      if (!engine) throw unsupported('converting by this kind of profile in a browser', 'use `fic encode`');
      return engine(colours, { model, icc: profile?.bytes, target: 'srgb' });
    },
  };
}

/** Many different profiles describe sRGB. Applying one would only add rounding errors. */
async function isSrgb(source: Source, engine?: ColourEngine): Promise<boolean> {
  const { convert } = toSrgb(source, false, engine);
  if (!convert) return true;
  if (!source.profile || !(source.space || engine)) return false;
  const channels = COLOUR_CHANNELS[source.model];
  const base = PROBE_LEVELS.length;
  const width = base ** channels;
  const data = Uint8Array.from({ length: width * channels }, (_, i) => {
    const [pixel, channel] = [Math.floor(i / channels), i % channels];
    return PROBE_LEVELS[Math.floor(pixel / base ** channel) % base];
  });
  const converted = await convert({ width, height: 1, channels, data });
  return converted.data.every((sample, i) => Math.abs(sample - data[i]) <= 1);
}

/** The samples stay, under the file's own profile or one that says the same. */
function asStored({ model, profile, space }: Source): ColourPlan {
  if (profile?.model === model || !space) return { icc: profile?.bytes };
  return { icc: writeProfile(space, model === 'grey' ? 'grey' : 'rgb') };
}

const onSrgbCurve = (space: Space): ColourPlan => ({
  convert: (colours) => convertLight(colours, space),
  icc: writeProfile({ curves: SRGB_CURVES, toXyz: space.toXyz }),
});

/** The gamut stays. HDR, a narrow range and linear light suit neither 8 bits nor lossy coding, and get sRGB's curve. */
function inOwnGamut(source: Source, isDeep: boolean): ColourPlan {
  const { profile, space } = source;
  if (!space || (profile?.model === 'rgb' && !isDeep)) return asStored(source);
  const [curve] = space.curves;
  const suits = !hdrName(curve) && !space.narrowRange && curve(0.5) <= NEARLY_LINEAR;
  if (!hasOwnGamut(source) && !(suits && profile?.model === 'rgb')) return toSrgb(source, isDeep);
  return suits ? asStored(source) : onSrgbCurve(space);
}

/** The plan that leaves a picture in this profile's colours, if they are its own. */
function inColoursOf(icc: Uint8Array, source: Source): ColourPlan | undefined {
  const { model, profile, space } = source;
  if (profile && areEqual(profile.bytes, icc)) return { icc };
  const wanted = readProfile(icc)?.space;
  if (!space || !wanted || (model === 'rgb' && !isSameGamut(space.toXyz, wanted.toXyz))) return undefined;
  const has = (curves: Curve[]): boolean =>
    curves.every((curve, c) =>
      PROBE_LEVELS.every(
        (level) => Math.abs(curve(level / 255) - wanted.curves[c](level / 255)) < SAME_LIGHT,
      ),
    );
  if (has(curvesOf(space))) return { icc };
  return has(SRGB_CURVES) ? { ...onSrgbCurve(space), icc } : undefined;
}

async function srgbHolds(samples: Integers, source: Source, engine?: ColourEngine): Promise<boolean> {
  if (!hasOwnGamut(source)) return true;
  if (source.space) return fitsSrgb(samples, source.space);
  if (!engine) return false;
  // Look-up tables have no way back from sRGB, so the colours are judged in a gamut that lies around it.
  const wide: Space = { curves: SRGB_CURVES, toXyz: toXyz(DISPLAY_P3) };
  const transform = { model: 'rgb', icc: source.profile?.bytes, target: 'p3' } as const;
  return fitsSrgb(await engine(pick(samples, [0, 1, 2]), transform), wide);
}

/** `samples` are the colours, and after them any alpha. */
export async function planColours(
  samples: Integers,
  source: Source,
  options: ColourOptions & { engine?: ColourEngine; note: Notify },
): Promise<ColourPlan> {
  const { convert, lossless, keepProfile, like, engine, note } = options;
  const { model, profile } = source;
  const isDeep = samples.data instanceof Uint16Array;
  const inSrgb = toSrgb(source, isDeep, engine);
  if (model === 'cmyk') {
    note('colours-converted', 'CMYK is converted to sRGB');
    return inSrgb;
  }
  const matching = like?.icc && inColoursOf(like.icc, source);
  if (matching) return matching;
  if (keepProfile && model === 'rgb' && (convert || !lossless)) return inOwnGamut(source, isDeep);
  if (await isSrgb(source, engine)) return keepProfile && profile ? asStored(source) : {};
  if (lossless && !convert) return asStored(source);
  if (keepProfile && profile)
    note('colours-converted', 'only an RGB picture can keep its profile, so this one is converted');
  if (await srgbHolds(samples, source, engine)) return inSrgb;
  if (!convert && !like) return inOwnGamut(source, isDeep);
  note('colours-converted', 'colours outside sRGB are clipped');
  return inSrgb;
}
