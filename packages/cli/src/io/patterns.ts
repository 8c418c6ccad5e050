// Windows' shells pass `*.png` on as it is, and so does any shell when it is quoted.
import { type Dirent, lstatSync, readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { fromNative, IGNORES_CASE, isStream, native, peek } from '@fic/node/files';

export const isPattern = (path: string): boolean => /[*?]/.test(path);

/** Lets the search see names that are not UTF-8. */
const fs = {
  lstatSync: (path: string) => lstatSync(native(path)),
  readdirSync: (path: string) =>
    readdirSync(native(path), { withFileTypes: true, encoding: 'buffer' }).map(
      (entry) => Object.assign(entry, { name: fromNative(entry.name) }) as unknown as Dirent,
    ),
};

/** The files and folders that `*`, `?` and `**` match. The name of a file, or a pattern with no match, stays. */
export async function expandPattern(pattern: string): Promise<string[]> {
  if (!isPattern(pattern) || peek(pattern)) return [pattern];
  const { globSync } = await import('glob');
  const glob = pattern
    .replaceAll(sep, '/')
    // Brackets are common in the names of pictures, so they stand for themselves.
    .replace(/[[\]\\]/g, '\\$&');
  const found = globSync(glob, { fs, nobrace: true, noext: true, nocase: IGNORES_CASE })
    .filter((path) => peek(path) && !isStream(peek(path)))
    .sort();
  return found.length > 0 ? found : [pattern];
}
