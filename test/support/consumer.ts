// A user's program. scripts/check-package.js compiles it against the installed package, runs it and bundles it.
import { decode, encode, type Picture } from 'fic/codec';
import { readFlames, renderFlame, writeFlame } from 'fic/flame';
import { preset, render } from 'fic/ifs-core';

const { image } = await render(preset('sierpinski'), { size: 64, points: 20_000 });
const [{ flame }] = readFlames(writeFlame(preset('fern')));
if (!flame || (await renderFlame(flame, { size: 16 })).notes.length > 0)
  throw new Error('no flame was drawn');

const picture: Picture = { ...image, channels: 4 };
const { width, channels } = await decode((await encode(picture)).bytes);
console.log(width, channels);

// @ts-expect-error: were the types missing, this would be accepted.
export const mistyped = () => encode(picture, { quality: 'high' });
