import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const WEIGHTS = 'packages/codec/weights';
const OUT = 'packages/codec/src/adaptive/weights';

const gcd = (a, b) => (b ? gcd(b, a % b) : Math.abs(a));

/** The sign goes in the lowest bit, and then seven bits a byte. */
function toVarint(number) {
  const bytes = [];
  let rest = number < 0 ? -2 * number - 1 : 2 * number;
  for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push(128 + (rest % 128));
  return [...bytes, rest];
}

/**
 * Each number's first byte, and then, from the end backwards, their other bytes. Apart, they deflate 3% smaller.
 * adaptive/weights/network.ts reads this.
 */
function toVarints(numbers) {
  const varints = numbers.map(toVarint);
  return [...varints.map(([first]) => first), ...varints.flatMap((bytes) => bytes.slice(1)).reverse()];
}

function packLayer({ weights, biases }) {
  const unit = weights.flat().reduce(gcd) || 1;
  return [
    weights.length,
    weights[0].length,
    unit,
    ...weights.flat().map((weight) => weight / unit),
    ...biases,
  ];
}

/** A format version's weights by name, in a form that is smaller and quicker to read than JSON. */
function packVersion(version) {
  const packed = readdirSync(join(WEIGHTS, version)).map((file) => {
    const layers = JSON.parse(readFileSync(join(WEIGHTS, version, file), 'utf8')).flat();
    return [basename(file, '.json'), Buffer.from(toVarints(layers.flatMap(packLayer))).toString('base64')];
  });
  return Object.fromEntries(packed);
}

/** Embeds each network in a module of its own, so that a bundle carries only those that it uses. Returns their paths. */
export function buildWeights() {
  return readdirSync(WEIGHTS).flatMap((version) =>
    Object.entries(packVersion(version)).map(([name, packed]) => {
      const path = join(OUT, `${version}-${name}.generated.ts`);
      writeFileSync(path, `export const NETWORK: string = '${packed}';\n`);
      return path;
    }),
  );
}
