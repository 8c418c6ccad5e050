import { join, resolve } from 'node:path';
import { describe, it } from 'vitest';

const root = process.env.FIC_CORPUS;

export const corpusPath = (...parts) => join(resolve(root), ...parts);

/** Stands in for a suite that cannot even be listed here. A test with no body would be reported as "todo". */
export function skipSuite(name, why) {
  process.stderr.write(`Skipped "${name}": ${why}.\n`);
  return describe(name, () => it.skip(why, () => {}));
}

/** A suite that reads the outside corpus. Without one, it says that it is skipped. */
export function describeCorpus(name, body) {
  if (root) return describe(name, body);
  return skipSuite(name, 'FIC_CORPUS is not set');
}
