// What is at a path.
import { type BigIntStats, fstatSync, lstatSync, readdirSync, readlinkSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, resolve, sep } from 'node:path';
import { fromNative, native } from './names.js';

/** `bigint` matters: after an ordinary `statSync` of a pipe, Node 20 stops following symbolic links to modules. */
const OPTIONS = { bigint: true, throwIfNoEntry: false } as const;

export const IGNORES_CASE = process.platform === 'darwin' || process.platform === 'win32';

/** A path, or an open file's descriptor. */
export type File = string | number;

/** The status of a file, or nothing if there is no such file. */
export const statOf = (file: File): BigIntStats | undefined =>
  typeof file === 'number' ? fstatSync(file, OPTIONS) : statSync(native(file), OPTIONS);

/** As `statOf`, but never throws: reading or writing the file will say what is wrong. */
export function peek(file: File): BigIntStats | undefined {
  try {
    return statOf(file);
  } catch {
    return undefined;
  }
}

export const isFolder = (path: string): boolean => peek(path)?.isDirectory() === true;

/** A device or a named pipe, such as /dev/null. Opening one can wait for ever, and it must never be replaced. */
export const isStream = (stats: BigIntStats | undefined): boolean =>
  !!stats && !stats.isFile() && !stats.isDirectory();

export const identityOf = ({ dev, ino }: BigIntStats): string => `${dev}:${ino}`;

/** The same for every path to one file, through links or another letter case. */
export function fileIdentity(file: File): string | undefined {
  const stats = peek(file);
  return stats?.isFile() ? identityOf(stats) : undefined;
}

export const isLink = (path: string): boolean => lstatSync(native(path), OPTIONS)?.isSymbolicLink() === true;

/** A name in the same folder as `path`. `join` would cancel `link/..`, which need not lead back. */
export const beside = (path: string, name: string): string => dirname(path) + sep + name;

/** Where a chain of symbolic links ends, whether or not a file is there. */
export function followLinks(path: string): string {
  // This throws if they form a loop.
  statOf(path);
  if (!isLink(path)) return path;
  const target = fromNative(readlinkSync(native(path), 'buffer'));
  return followLinks(isAbsolute(target) ? target : beside(path, target));
}

/** The same for all paths that would write one file, even one that is not there yet. */
export function placeOf(path: string): string {
  let place = resolve(path);
  try {
    const target = followLinks(path);
    const folder = statOf(dirname(target));
    if (folder) place = identityOf(folder) + sep + basename(target);
  } catch {
    // Writing there will say what is wrong.
  }
  return IGNORES_CASE ? place.normalize().toLowerCase() : place;
}

/** What a folder holds, in order. */
export const listFolder = (folder: string): string[] =>
  readdirSync(native(folder), 'buffer').map(fromNative).sort();
