import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { readImage } from '../../packages/cli/src/images/read.js';
import { compare } from '../../packages/codec/src/index.js';
import { corpusPath, describeCorpus } from '../support/corpus.js';
import { fic, scratch } from '../support/fic.js';

// The image package's tests hold `readImage` itself against an independent reader.
describeCorpus('PngSuite through the commands', () => {
  it('comes back sample for sample, and its corrupt and its deep files are refused', async () => {
    const cwd = scratch();
    const encode = (...flags) =>
      fic(['encode', corpusPath('pngsuite'), '--lossless', '--out-dir', '.', '--json', ...flags], { cwd });
    const deep = encode()
      .stdout.trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .filter(({ code }) => code === 'not-lossless')
      .map(({ input }) => basename(input));
    expect(deep).toContain('basn2c16.png');
    expect(deep.filter((name) => !name.endsWith('16.png'))).toEqual([]);
    expect(encode('--convert', '--skip-existing').stderr).toContain(
      `176 files: ${deep.length} encoded, ${162 - deep.length} skipped, 14 failed`,
    );
    expect(fic(['decode', '.'], { cwd }).status).toBe(0);
    for (const name of readdirSync(corpusPath('pngsuite')).filter((name) => /^[^x].*\.png$/.test(name))) {
      const original = await readImage(corpusPath('pngsuite', name), {
        lossless: true,
        convert: deep.includes(name),
      });
      const decoded = await readImage(join(cwd, name.replace('.png', '.decoded.png')), { lossless: true });
      expect([decoded.channels, compare(original, decoded).maxError], name).toEqual([original.channels, 0]);
    }
  });
});
