import { readFileSync } from 'node:fs';

/** One of the files that the page names, such as `2/luma-model.json`. */
export const readWeights = (name: string) =>
  JSON.parse(readFileSync(new URL(`../../packages/codec/weights/${name}`, import.meta.url), 'utf8'));
