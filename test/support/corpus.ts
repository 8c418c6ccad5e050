import { join, resolve } from 'node:path';
import { describe } from 'vitest';

const root = process.env.FIC_CORPUS;

export const corpusPath = (...parts) => join(resolve(root), ...parts);

/** A suite that reads the outside corpus. Without one, it says that it is skipped. */
export function describeCorpus(name, body) {
  if (root) return describe(name, body);
  process.stderr.write(`Skipped "${name}": FIC_CORPUS is not set.\n`);
  return describe.skip(name, (it) => it('needs FIC_CORPUS'));
}
