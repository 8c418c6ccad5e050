import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { FileError, isFolder, isLink, isStream, listFolder, peek } from '@fic/node/files';
import { expandPattern } from '../io/patterns.js';
import { plural } from '../terminal/text.js';

export interface Input {
  path: string;
  /** The path from the folder that was named, or from where a pattern with `**` starts; or else the file's own name. */
  name: string;
  /** Why a folder gave no files. It then counts as one input that failed. */
  error?: unknown;
}

/** What to pick out of a folder. A file that is named outright is always taken. */
export interface Wanted {
  noun: string;
  extensions: string[];
}

export const IMAGES: Wanted = {
  noun: 'image',
  extensions: 'png apng jpg jpeg jpe jfif webp avif heic heif hif tif tiff gif bmp dib pbm pgm ppm pnm'.split(
    ' ',
  ),
};
export const FIC_FILES: Wanted = { noun: '.fic file', extensions: ['fic'] };

/** Hidden files are left out, and links to folders are not followed. */
function walk(folder: string, root = folder): Input[] {
  try {
    return listFolder(folder)
      .filter((name) => !name.startsWith('.'))
      .map((name) => join(folder, name))
      .flatMap((path) =>
        isFolder(path) && !isLink(path) ? walk(path, root) : [{ path, name: relative(root, path) }],
      );
  } catch (error) {
    return [{ path: folder, name: relative(root, folder), error: new FileError(folder, error) }];
  }
}

function search(folder: string, { noun, extensions }: Wanted, say: (text: string) => void): Input[] {
  const all = walk(folder);
  const isWanted = (path: string): boolean =>
    extensions.includes(extname(path).slice(1).toLowerCase()) && !isFolder(path) && !isStream(peek(path));
  const found = all.filter(({ path, error }) => error || isWanted(path));
  if (found.length === 0)
    return [{ path: folder, name: '', error: new FileError(folder, `holds no ${noun}s`) }];
  const others = all.length - found.length;
  if (others > 0)
    say(`${folder}: taking ${plural(found.length, noun)}, and leaving ${plural(others, 'other file')}`);
  return found;
}

/** The folder that a pattern with `**` starts from. */
function rootOf(pattern: string): string | undefined {
  if (!pattern.includes('**') || peek(pattern)) return undefined;
  return dirname(`${pattern.slice(0, pattern.search(/[*?]/))}_`);
}

/** The files that the arguments name or match, each once, with folders searched to any depth. */
export async function findInputs(
  patterns: string[],
  wanted: Wanted,
  say: (text: string) => void,
): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  for (const pattern of patterns) {
    const root = rootOf(pattern);
    // A pattern that ends in `**` means the files of the right kind in its folder, as the folder's name does.
    const folders = root === undefined ? pattern : pattern.replace(/(?<=^|[/\\])\*\*$/, '.');
    for (const path of await expandPattern(folders)) {
      const found =
        path !== '-' && isFolder(path) ? search(path, wanted, say) : [{ path, name: basename(path) }];
      for (const input of found.filter((one) => !inputs.has(resolve(one.path))))
        inputs.set(
          resolve(input.path),
          root === undefined ? input : { ...input, name: relative(root, input.path) },
        );
    }
  }
  return [...inputs.values()];
}
