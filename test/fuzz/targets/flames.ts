import { readFlames, renderFlame, writeFlame } from '../../../packages/ifs-core/src/flame/index.js';
import { IfsError, preset } from '../../../packages/ifs-core/src/index.js';
import { SCENES } from '../../../packages/ifs-core/test/flame/scenes.js';
import { randomSource } from '../mutate.js';

const NUMBERS = ['0', '1', '-1', '2.5', '7', '1e15', '-1e15', '1e-300', '1e999', 'NaN', ''];
const SHORT_PALETTE = '<color index="0" rgb="255 0 0"/><palette count="2">102030 405060</palette>';

// With a long palette, few changes would fall anywhere else.
const scenes = Object.values(SCENES)
  .filter((text) => text.includes('<palette'))
  .map((text) => text.replace(/<palette.*<\/palette>/s, SHORT_PALETTE));

/** Whatever reads must draw, or be refused by name. */
async function run(bytes) {
  const entries = readFlames(bytes);
  const { flame } = entries.findLast((entry) => entry.flame) ?? {};
  if (!flame) throw entries[0].error;
  // Drawing costs far more than reading, so only some cases get it.
  if (bytes.length % 16 !== 0) return;
  const { image } = await renderFlame(flame, { size: 8, points: 200 });
  if (image.data.some((value, i) => i % 4 === 3 && value !== 255)) throw new Error('the picture has holes');
}

export const flames = {
  samples: () =>
    [
      ...scenes.filter((_, i) => i % 5 === 0),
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
