// Windows' shells pass `*.png` on as it is, and so does any shell when it is quoted.
import { join, parse, sep } from 'node:path';
import { IGNORES_CASE, isFolder, isRealFolder, isStream, listFolder, peek } from './stat.js';

const WILDCARDS: Record<string, string> = { '*': '.*', '?': '.' };
const SEPARATORS = sep === '/' ? '/' : /[\\/]/;

export const isPattern = (path: string): boolean => /[*?]/.test(path);

/** As in a shell, only a dot matches the dot of a hidden file. */
function matching(folder: string, pattern: string): string[] {
  const source = pattern.replace(/[*?.+^$|\\()[\]{}]/g, (sign) => WILDCARDS[sign] ?? `\\${sign}`);
  const wanted = new RegExp(
    `^${pattern.startsWith('.') ? '' : '(?!\\.)'}${source}$`,
    IGNORES_CASE ? 'isu' : 'su',
  );
  const names = isFolder(folder || '.') ? listFolder(folder || '.') : [];
  return names.filter((name) => wanted.test(name)).map((name) => join(folder, name));
}

function descend(path: string, parts: string[]): string[] {
  if (parts.length === 0) return peek(path) && !isStream(peek(path)) ? [path] : [];
  const [part, ...rest] = parts;
  if (part === '**' && rest.length > 0) {
    const deeper = matching(path, '*').filter(isRealFolder);
    return [...descend(path, rest), ...deeper.flatMap((folder) => descend(folder, parts))];
  }
  return (isPattern(part) ? matching(path, part) : [join(path, part)]).flatMap((next) => descend(next, rest));
}

/** The files and folders that `*`, `?` and `**` match. The name of a file, or a pattern with no match, stays. */
export function expandPattern(pattern: string): string[] {
  if (!isPattern(pattern) || peek(pattern)) return [pattern];
  const { root } = parse(pattern);
  const found = descend(root, pattern.slice(root.length).split(SEPARATORS));
  return found.length > 0 ? found : [pattern];
}
