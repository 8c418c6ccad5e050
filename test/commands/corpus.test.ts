import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readImage } from '../../packages/cli/src/images/read.js';
import { compare } from '../../packages/codec/src/index.js';
import { corpusPath, describeCorpus } from '../support/corpus.js';
import { fic, scratch } from '../support/fic.js';

// packages/cli/test/corpus.test.ts holds `readImage` itself against an independent reader.
describeCorpus('PngSuite through the commands', () => {
  it('comes back sample for sample, and its corrupt files are refused', async () => {
    const cwd = scratch();
    const encoded = fic(['encode', corpusPath('pngsuite'), '--lossless', '--out-dir', '.'], { cwd });
    expect(encoded.stderr).toMatch(/176 files: 162 encoded, 14 failed; .*\n$/);
    expect(fic(['decode', '.'], { cwd }).status).toBe(0);
    for (const name of readdirSync(corpusPath('pngsuite')).filter((name) => /^[^x].*\.png$/.test(name))) {
      const original = await readImage(corpusPath('pngsuite', name));
      const decoded = await readImage(join(cwd, name.replace('.png', '.decoded.png')));
      expect([decoded.channels, compare(original, decoded).maxError], name).toEqual([original.channels, 0]);
    }
  });
});
