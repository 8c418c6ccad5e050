// Chooses between a file's profile and its colour tags.
import type { Notify } from '../notes.js';
import { type Integers, isNeutral, type Samples } from '../pixels/samples.js';
import { CURVES, hdrName, linear, power, srgb } from './curves.js';
import { type Profile, readProfile } from './icc.js';
import { isSrgbGamut, PRIMARIES, SRGB_TO_XYZ, toXyz } from './primaries.js';
import type { ColourTags, Curve, Matrix, Model, Space, Stored } from './stored.js';

/** What a picture's samples mean. Only a profile of look-up tables has no `space`, and only CMYK may have neither. */
export interface Source {
  model: Model;
  profile?: Profile;
  space?: Space;
}

export interface Transform {
  model: Model;
  icc?: Uint8Array;
  target: 'srgb' | 'p3';
}

/** Takes colours without alpha through any profile, to 8 bits. Grey stays grey. */
export type ColourEngine = (colours: Integers, transform: Transform) => Promise<Samples<Uint8Array>>;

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

export function tagsSaySrgb(tags: ColourTags): boolean {
  const matrix = matrixOf(tags);
  return curveOf(tags) === srgb && matrix !== undefined && isSrgbGamut(matrix) && !tags.narrowRange;
}

function spaceOf(tags: ColourTags, note: Notify): Space {
  const [curve, matrix] = [curveOf(tags), matrixOf(tags)];
  if (!curve) note('colours-assumed', "its transfer curve is unknown, and is taken to be sRGB's");
  if (!matrix) note('colours-assumed', "its primaries are unknown, and are taken to be sRGB's");
  if (hdrName(curve)) note('tone-mapped', `HDR (${hdrName(curve)}) is tone-mapped to the standard range`);
  return {
    curves: Array(3).fill(curve ?? srgb),
    toXyz: matrix ?? SRGB_TO_XYZ,
    narrowRange: tags.narrowRange,
  };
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
export function sourceOf(stored: Stored, note: Notify): Source {
  const { model, tags, data } = stored;
  const profile = usableProfile(stored, note);
  if (model === 'cmyk') return { model, profile };

  const hdr = [tags, profile?.tags].find((some) => some && hdrName(curveOf(some)));
  if (hdr) return { model, space: spaceOf(hdr, note) };
  const isOutranked = tags?.outranks === 'profile' && curveOf(tags) && matrixOf(tags);
  if (profile && !isOutranked) return { model, profile, space: profile.space };

  const isLinear = data instanceof Float32Array && tags?.transfer === undefined;
  if (isLinear) note('colours-assumed', 'floating point without a profile is taken to be linear light');
  return { model, space: spaceOf({ ...tags, ...(isLinear && { transfer: linear }) }, note) };
}
