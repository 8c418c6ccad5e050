import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { scratch } from '../../../test/support/fic.js';
import { fromNative, native } from '../../node/src/files/names.js';
import { findInputs, IMAGES } from '../src/batch/inputs.js';
import { readFic } from '../src/io/fic-file.js';
import { readInput } from '../src/io/input.js';
import { expandPattern } from '../src/io/patterns.js';
import { formatChange } from '../src/terminal/compression.js';

function folderOf(names) {
  const folder = scratch();
  for (const name of names) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), name);
  }
  return folder;
}

describe.skipIf(process.platform === 'win32')('an input', () => {
  it('over the limit is refused unread', async () => {
    const path = join(folderOf(['huge']), 'huge');
    truncateSync(path, 2 ** 31);
    await expect(readInput(path)).rejects.toThrow('huge: is over 2 GiB');
  });

  it('with no end is refused at the limit', async () => {
    const chunk = new Uint8Array(2 ** 24);
    function* endless() {
      for (;;) yield chunk;
    }
    const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(endless());
    onTestFinished(() => stdin.mockRestore());
    await expect(readInput('-')).rejects.toThrow('standard input: is over 2 GiB');
  });

  it('with no end is refused at once if it starts wrong', async () => {
    await expect(readFic('/dev/zero')).rejects.toThrow('/dev/zero: not a .fic file');
  });

  it('is read whole after its start has been checked', async () => {
    const path = join(scratch(), 'long');
    const bytes = Buffer.alloc(2 ** 20 + 5, 'abc');
    writeFileSync(path, bytes);
    const check = vi.fn();
    expect(bytes.equals(await readInput(path, check))).toBe(true);
    expect(check).toHaveBeenCalledOnce();
  });

  it('is not a named pipe or a device that was found in a folder or by a pattern', async () => {
    const folder = folderOf(['a.png']);
    execFileSync('mkfifo', [join(folder, 'pipe.png')]);
    symlinkSync('pipe.png', join(folder, 'link.png'));
    symlinkSync('/dev/zero', join(folder, 'zero.png'));
    const note = vi.fn();
    expect(await findInputs([folder], IMAGES, note)).toMatchObject([{ name: 'a.png' }]);
    expect(note).toHaveBeenCalledWith(expect.stringContaining('leaving 3 other files'));
    expect(await expandPattern(join(folder, '*.png'))).toEqual([join(folder, 'a.png')]);
  });

  it('keeps the bytes of its name, UTF-8 or not', () => {
    const piece = fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.string({ unit: 'binary', maxLength: 2 }));
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const name = Buffer.concat(pieces.map((part) => Buffer.from(part)));
        expect(Buffer.from(native(fromNative(name)))).toEqual(name);
      }),
    );
    expect(fromNative(Buffer.concat([Buffer.from('💀é'), Buffer.of(0xe9)]))).toBe('💀é\udce9');
  });
});

it.each([
  ['*.png', ['a.png', 'b[1].png']],
  ['?.*', ['a.jpg', 'a.png']],
  ['b[1]*', ['b[1].png']],
  ['.*', ['.hidden.png']],
  ['*/*.png', ['in/c.png']],
  ['**/*.png', ['a.png', 'b[1].png', 'in/c.png', 'in/side/d.png']],
  ['*.{png,jpg}', ['*.{png,jpg}']],
  ['*.gif', ['*.gif']],
])('the pattern %s gives %j', async (pattern, names) => {
  const folder = folderOf(['a.png', 'a.jpg', 'b[1].png', '.hidden.png', 'in/c.png', 'in/side/d.png']);
  expect((await expandPattern(join(folder, pattern))).map((path) => relative(folder, path))).toEqual(names);
});

it('a pattern that ends in ** finds only images, and names them from its folder', async () => {
  const folder = folderOf(['in/a.png', 'in/notes.txt', 'in/side/b.png']);
  expect((await findInputs([join(folder, '*/**')], IMAGES, () => {})).map(({ name }) => name)).toEqual([
    join('in', 'a.png'),
    join('in', 'side', 'b.png'),
  ]);
});

it('a pattern of many stars does not hang on a long name', async () => {
  const folder = folderOf(['a'.repeat(250), `${'a'.repeat(250)}b`]);
  expect(await expandPattern(join(folder, '*a*a*a*a*a*a*a*b'))).toEqual([
    join(folder, `${'a'.repeat(250)}b`),
  ]);
});

it.skipIf(process.platform !== 'linux')('a pattern finds names that are not UTF-8', async () => {
  const folder = scratch();
  mkdirSync(native(join(folder, 'caf\udce9')));
  writeFileSync(native(join(folder, 'caf\udce9/\udcff.png')), '');
  expect(await expandPattern(join(folder, '**/?.png'))).toEqual([join(folder, 'caf\udce9/\udcff.png')]);
});

it.each([
  [353_000, 159_000, '353 kB → 159 kB, −55%'],
  [644, 6422, '644 B → 6.4 kB, +897%'],
  [999_999, 10, '1.00 MB → 10 B, −99%'],
  [1000, 1002, '1.0 kB → 1.0 kB, +0.2%'],
  [50, 50, '50 B → 50 B, 0%'],
])('says how %i bytes became %i', (before, after, text) => {
  expect(formatChange(before, after)).toBe(text);
});
