import {
  loopFlame,
  morphFlames,
  readFlames,
  readPalette,
  renderFlame,
  writeFlame,
} from '../../../packages/ifs-core/src/flame/index.js';
import { IfsError, preset } from '../../../packages/ifs-core/src/index.js';
import { opened, SCENES } from '../../../packages/ifs-core/test/flame/scenes.js';
import { randomSource } from '../mutate.js';

const NUMBERS = ['0', '1', '-1', '2.5', '7', '1e15', '-1e15', '1e-300', '1e999', 'NaN', ''];
const SHORT_PALETTE = '<color index="0" rgb="255 0 0"/><palette count="2">102030 405060</palette>';

// With a long palette, few changes would fall anywhere else.
const scenes = Object.values(SCENES)
  .filter((text) => text.includes('<palette'))
  .map((text) => text.replace(/<palette.*<\/palette>/s, SHORT_PALETTE));

const DIALECT = `<jwf-flame version="JWildfire V7" cam_zoom="2" red_curve="0 0 .5 .7 1 1" palette="1" hue=".3"><layer weight="1">
<xform weight="1" var1="3" pre_crop="1" bwraps="1" bwraps_fx_priority="1" colorCurve_point_count="1" colorCurve_enabled="false">
<motion motion_frequency="1" motion_function="hill" julian="1" weight="-2"/></xform>${SHORT_PALETTE}</layer></jwf-flame>`;

/** Whatever reads must be written so that it reads again, and must loop, morph and draw, or be refused by name. */
async function run(bytes) {
  const entries = readFlames(bytes, 'flame', { salvage: bytes.length % 2 === 0 });
  const { flame } = entries.findLast((entry) => entry.flame) ?? {};
  if (!flame) throw entries[0].error;
  // These cost far more than reading, so only some cases get them.
  if (bytes.length % 16 !== 0) return;
  const [copy] = readFlames(writeFlame(flame));
  if (copy.error && !/must be at most/.test(copy.error.message))
    throw new Error(`its copy is refused: ${copy.error.message}`);
  const moved = bytes.length % 32 === 0 ? flame : morphFlames(loopFlame(flame, 0.3), opened(scenes[0]), 0.3);
  const { image } = await renderFlame(moved, { size: 8, points: 200 });
  if (image.data.some((value, i) => i % 4 === 3 && value !== 255)) throw new Error('the picture has holes');
}

export const flames = {
  samples: () =>
    [
      ...scenes.filter((_, i) => i % 10 === 0),
      DIALECT,
      `<flames>${scenes[0]}${writeFlame(preset('fern'))}</flames>`,
    ].map((text) => Buffer.from(text)),
  tokens: [
    ...NUMBERS,
    '<',
    '>',
    '/>',
    '"',
    '&',
    '&#0;',
    '<!--',
    '<![CDATA[',
    '<flame>',
    '</flame>',
    ' __proto__="1"',
  ],
  run,
  isRefusal: (error) => error instanceof IfsError,
};

/** Changes only numbers, to get past the syntax and to every variation. */
export const flameNumbers = {
  ...flames,
  mend(bytes) {
    const random = randomSource(bytes);
    const change = (number) => (random(25) === 0 ? NUMBERS[random(NUMBERS.length)] : number);
    return Buffer.from(scenes[random(scenes.length)].replace(/(?<=[" ])-?[\d.]+/g, change));
  },
};

export const palettes = {
  ...flames,
  samples: () =>
    ['; dusk\r\n0 16 255 inside\r\n255 128 0\r\n', scenes[0], DIALECT].map((text) => Buffer.from(text)),
  run(bytes) {
    const palette = readPalette(bytes);
    if (!/^#[\da-f]{6,8}(,#[\da-f]{6,8})*$/.test(palette))
      throw new Error(`${palette} is not a list of colours`);
  },
};
