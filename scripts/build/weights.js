import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const WEIGHTS = 'packages/codec/weights';
const OUT = 'packages/codec/src/adaptive/weights';

const gcd = (a, b) => (b ? gcd(b, a % b) : Math.abs(a));

/** Signs go in the lowest bit, and then seven bits a byte. adaptive/weights/network.ts reads this. */
function toVarints(numbers) {
  return numbers.flatMap((number) => {
    const bytes = [];
    let rest = number < 0 ? -2 * number - 1 : 2 * number;
    for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push(128 + (rest % 128));
    return [...bytes, rest];
  });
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
export function packVersion(version) {
  const packed = readdirSync(join(WEIGHTS, version)).map((file) => {
    const layers = JSON.parse(readFileSync(join(WEIGHTS, version, file), 'utf8')).flat();
    return [basename(file, '.json'), Buffer.from(toVarints(layers.flatMap(packLayer))).toString('base64')];
  });
  return Object.fromEntries(packed);
}

export const weightsModule = (packed) =>
  `export const PACKED: Record<string, string> = ${JSON.stringify(packed)};\n`;

/** Embeds each network in a module of its own, so that a bundle carries only those that it uses. */
export function buildWeights() {
  for (const version of readdirSync(WEIGHTS)) {
    for (const [name, packed] of Object.entries(packVersion(version)))
      writeFileSync(
        join(OUT, `${version}-${name}.generated.ts`),
        `export const NETWORK: string = '${packed}';\n`,
      );
  }
}
