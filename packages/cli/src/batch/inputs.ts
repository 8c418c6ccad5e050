import { readdirSync } from 'node:fs';
import { basename, extname, join, relative, resolve } from 'node:path';
import { FileError } from '../errors.js';
import { statOf } from '../io/stat.js';
import { plural } from '../terminal/text.js';

export interface Input {
  path: string;
  /** The path from the folder that was named, or else the file's own name. */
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

export function isFolder(path: string): boolean {
  try {
    return path !== '-' && statOf(path)?.isDirectory() === true;
  } catch {
    // Reading it as a file will say what is wrong.
    return false;
  }
}

/** Hidden files are left out, and links to folders are not followed, since they may form a loop. */
function walk(folder: string, root = folder): Input[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.'))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        return entry.isDirectory() ? walk(path, root) : [{ path, name: relative(root, path) }];
      });
  } catch (error) {
    return [{ path: folder, name: relative(root, folder), error: new FileError(folder, error) }];
  }
}

function search(folder: string, { noun, extensions }: Wanted, note: (text: string) => void): Input[] {
  const all = walk(folder);
  const found = all.filter(
    ({ path, error }) => error || extensions.includes(extname(path).slice(1).toLowerCase()),
  );
  if (found.length === 0)
    return [{ path: folder, name: '', error: new FileError(folder, `holds no ${noun}s`) }];
  const others = all.length - found.length;
  if (others > 0)
    note(`${folder}: taking ${plural(found.length, noun)}, and leaving ${plural(others, 'other file')}`);
  return found;
}

/** The files that the arguments name, each once, with folders searched to any depth. */
export function findInputs(paths: string[], wanted: Wanted, note: (text: string) => void): Input[] {
  const seen = new Set<string>();
  return paths
    .flatMap((path) => (isFolder(path) ? search(path, wanted, note) : [{ path, name: basename(path) }]))
    .filter(({ path }) => !seen.has(resolve(path)) && seen.add(resolve(path)));
}
