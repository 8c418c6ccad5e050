// Chooses between a file's profile and its colour tags, and says how to get from its colours to sRGB.
import type { Notify } from '../notes.js';
import { type Integers, isNeutral, type Samples } from '../pixels/samples.js';
import { CURVES, hdrName, linear, power, srgb } from './curves.js';
import { type Profile, readProfile, type Space, writeProfile } from './icc.js';
import { convertLight } from './light.js';
import { isSrgbGamut, type Matrix, PRIMARIES, SRGB_TO_XYZ, toLinearSrgb, toXyz } from './primaries.js';
import { applyProfile, saysSrgb } from './profile.js';
import type { ColourTags, Curve, Stored } from './stored.js';

export interface ColourOptions {
  keepProfile?: boolean;
  note: Notify;
}

export interface ColourPlan {
  /** Takes the colours, without alpha, to 8-bit grey or RGB. Absent if they are right as they are. */
  convert?: (colours: Integers) => Samples<Uint8Array> | Promise<Samples<Uint8Array>>;
  /** The profile of the result, if that is not left as plain sRGB. */
  icc?: Uint8Array;
}

/** Where the middle sample stands for more light than this, 8 bits leave steps in the shadows. */
const NEARLY_LINEAR = 0.4;
const MODEL_NAMES = { grey: 'grey', rgb: 'RGB', cmyk: 'CMYK' };

function curveOf({ transfer = srgb }: ColourTags): Curve | undefined {
  if (typeof transfer === 'number') return CURVES[transfer];
  if (typeof transfer === 'function') return transfer;
  return transfer.gamma > 0.1 && transfer.gamma < 10 ? power(transfer.gamma) : undefined;
}

function matrixOf({ primaries }: ColourTags): Matrix | undefined {
  if (primaries === undefined) return SRGB_TO_XYZ;
  const chromaticities = typeof primaries === 'number' ? PRIMARIES[primaries] : primaries;
  const matrix = chromaticities && toXyz(chromaticities);
  return matrix?.flat().every((v) => Math.abs(v) < 10) ? matrix : undefined;
}

function spaceOf(tags: ColourTags, note: Notify): Space {
  const [curve, matrix] = [curveOf(tags), matrixOf(tags)];
  if (!curve) note('colours-assumed', "its transfer curve is unknown, and is taken to be sRGB's");
  if (!matrix) note('colours-assumed', "its primaries are unknown, and are taken to be sRGB's");
  if (hdrName(curve)) note('tone-mapped', `HDR (${hdrName(curve)}) is tone-mapped to the standard range`);
  return { curve: curve ?? srgb, toXyz: matrix ?? SRGB_TO_XYZ, narrowRange: tags.narrowRange };
}

function bySpace({ model }: Stored, space: Space, { keepProfile }: ColourOptions): ColourPlan {
  const hasOwnGamut = model === 'rgb' && !isSrgbGamut(space.toXyz);
  const icc = hasOwnGamut && keepProfile ? writeProfile(space.toXyz) : undefined;
  const matrix = hasOwnGamut && !keepProfile ? toLinearSrgb(space.toXyz) : undefined;
  if (!matrix && space.curve === srgb && !space.narrowRange) return { icc };
  return { icc, convert: (colours) => convertLight(colours, { ...space, matrix }) };
}

async function byProfile(stored: Stored, profile: Profile, options: ColourOptions): Promise<ColourPlan> {
  const { model, bytes, space } = profile;
  const isDeep = !(stored.data instanceof Uint8Array);
  const isRgb = model === 'rgb' && stored.model === 'rgb';
  if (options.keepProfile && isRgb) {
    // Linear light keeps its gamut, but gets sRGB's curve.
    return isDeep && space && space.curve(0.5) > NEARLY_LINEAR
      ? bySpace(stored, space, options)
      : { icc: bytes };
  }
  if (options.keepProfile)
    options.note('colours-converted', 'only an RGB picture can keep its profile, so this one is converted');
  // Except for 8-bit RGB, Little CMS interpolates in a coarse table, which is levels off in the shadows.
  if (space && (isDeep || !isRgb)) return bySpace(stored, space, options);
  return (await saysSrgb(profile)) ? {} : { convert: (colours) => applyProfile(colours, model, bytes) };
}

function usableProfile(stored: Stored, note: Notify): Profile | undefined {
  if (!stored.icc) return undefined;
  const profile = readProfile(stored.icc);
  if (!profile)
    return void note(
      'colours-assumed',
      'its colour profile is damaged or of an unknown kind, and is ignored',
    );
  const models = [profile.model, stored.model];
  if (models[0] === models[1]) return profile;
  // Grey pixels need only the curve, whether they or the profile have three channels.
  const isGrey = stored.model === 'grey' || (stored.model === 'rgb' && isNeutral(stored));
  if (isGrey && profile.space) return profile;
  const [its, pictures] = models.map((model) => MODEL_NAMES[model]);
  return void note('colours-assumed', `its colour profile is for ${its}, not ${pictures}, and is ignored`);
}

/** Tags that say HDR come first, as no profile's curves can. Then comes the profile, and then other tags. */
export async function planColours(stored: Stored, options: ColourOptions): Promise<ColourPlan> {
  const { model, tags, data } = stored;
  const { note } = options;
  const profile = usableProfile(stored, note);
  if (model === 'cmyk' && !profile) return { convert: (colours) => applyProfile(colours, model) };

  const hdr = [tags, profile?.tags].find((some) => some && model !== 'cmyk' && hdrName(curveOf(some)));
  if (hdr) return bySpace(stored, spaceOf(hdr, note), options);
  const isOutranked = tags?.outrankProfile && curveOf(tags) && matrixOf(tags);
  if (profile && !isOutranked) return byProfile(stored, profile, options);

  const isLinear = data instanceof Float32Array && tags?.transfer === undefined;
  if (isLinear) note('colours-assumed', 'floating point without a profile is taken to be linear light');
  return bySpace(stored, spaceOf({ ...tags, ...(isLinear && { transfer: linear }) }, note), options);
}
