// What programs write beside what is drawn: what never changes a still picture, and what does unless it is neutral.
import { quote } from '../../errors.js';
import { type Attributes, listed, numbersIn } from './attributes.js';

/** A pattern for whole names. In the list, `*` stands for any text. */
const anyOf = (names: string): RegExp =>
  new RegExp(`^(${names.trim().split(/\s+/).join('|').replaceAll('*', '.*')})$`);

interface Rules {
  harmless: RegExp;
  /** Names, each with the values at which it does nothing. An empty value never does anything. */
  neutral: [names: RegExp, ...values: (string | number)[]][];
}

export const OF_FLAME: Rules = {
  // Labels and editors' state; animation; how a renderer shares out its work and hides its noise; and the details
  // of effects whose switches are below.
  harmless: anyOf(`
    name layer_name version time plugins new_linear nodrift *_profile grad_edit_* bg_transparency zbuffer_* apo_* ember_*
    interpolation* palette_interpolation hsv_rgb_palette_blend temporal_* motion_blur_* motion_exponent frame
    frame_count fps stagger rotations* seconds_per_rotation *rotate_xforms_cw blend_seconds linear_blend
    passes batches jpeg_quality sub_batch_size fuse rand_range filter_* antialias_* color_oversampling
    sample_jittering de_* *denoiser* post_noise_filter* low_density_brightness
    preserve_z blur_curve cam_zpos cam_pos_z cam_[xyz]focus cam_dof_* new_dof cam_zdimdist cam_zdimcolor
    post_symmetry_(?!type)* post_blur_(?!radius)* mixer_(?!mode)* sld_render_(?!enabled)* shading_(?!shading)*
    gradient_map_* post_bokeh_*`),
  neutral: [
    [anyOf('cam_(pitch|yaw|roll|bank|persp|perspective|dist|dof|pos_[xy]|zdimish)'), 0],
    [anyOf('logscale_k2 hue_rotation post_blur_radius sld_render_enabled'), 0],
    [anyOf('contrast saturation fg_opacity balancing_* pixel_aspect'), 1],
    // JWildfire's defaults, old and new.
    [anyOf('white_level'), 200, 220, 255],
    [anyOf('post_symmetry_type mixer_mode shading_shading'), 'none', 'off', 'flat'],
    [anyOf('background_image gradient_map')],
  ],
};

export const OF_TRANSFORM: Rules = {
  harmless: anyOf(`
    name animate_* motion_* var_color direct_color material* mod_*_speed antialias_* mirror_pre_post_translations
    targetcolor wfield_(?!type)*`),
  neutral: [
    [anyOf('mod_(gamma|contrast|saturation|hue)'), 0],
    [anyOf('color_type'), 'diffusion', 'unset'],
    [anyOf('wfield_type'), 'none'],
    [anyOf('(yz|zx)(coefs|post)'), '1 0 0 1 0 0'],
  ],
};

const CURVE_FIELD =
  /^(.*)_(enabled|view_[xy]m(in|ax)|interpolation|point_count|selected_idx|locked|[xy]\d+|parent_curve)$/;

/** JWildfire keeps a curve through time for any number, as `NAMECurve_enabled`, `NAMECurve_x0` and so on. */
export function takeCurves(attributes: Attributes, { harmless }: Rules): void {
  const names = [...attributes.left.keys()];
  const curveOf = (name: string): string | undefined => CURVE_FIELD.exec(name)?.[1];
  const curves = new Set(names.filter((name) => /(curve_enabled|_point_count)$/.test(name)).map(curveOf));
  for (const name of names) {
    const curve = curveOf(name);
    if (curve === undefined || !curves.has(curve)) continue;
    if (!name.endsWith('_enabled')) attributes.text(name);
    else if (attributes.flag(name, false) && !harmless.test(curve))
      attributes.reading.leaveOut(`the animation curve ${quote(curve)}`);
  }
}

/** Takes the attributes that the rules know, and tells of those among them that would change the picture. */
export function takeKnown({ left, reading }: Attributes, { harmless, neutral }: Rules): void {
  for (const [name, text] of left) {
    const [known, ...values] = neutral.find(([names]) => names.test(name)) ?? [];
    if (!known && !harmless.test(name)) continue;
    left.delete(name);
    const plain = [text.trim().toLowerCase(), numbersIn(text).join(' ')];
    if (known && text.trim() && !values.some((value) => plain.includes(String(value))))
      reading.leaveOut(quote(name));
  }
}

export const isZero = (text: string): boolean =>
  /^(false|none|off)$/i.test(text) || numbersIn(text).every((x) => x === 0);

/** Nothing says whether what is left would change the picture, so it gets a note. */
export function noteUnknown({ left, owner, reading }: Attributes): void {
  const names = [...left].filter(([, text]) => !isZero(text)).map(([name]) => quote(name));
  if (names.length > 0) reading.note(`drawn without ${listed(names)} of ${owner}, which fic does not know`);
}
