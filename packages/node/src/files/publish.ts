// A file is written under a temporary name, and gets its own only when it is whole.
import { type BigIntStats, closeSync, linkSync, openSync, renameSync, rmSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { codeOf, refusal } from './errors.js';
import { native } from './names.js';
import { accessFrom, accessLike } from './permissions.js';
import { beside, followLinks, statOf } from './stat.js';
import { withTemporary } from './temporary.js';

type Chunk = Uint8Array | string;
/** A whole file, or its pieces one by one where it would not fit in memory. */
export type Contents = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

/** How a file is to be written. */
export interface PublishOptions {
  /** Fail if the name is taken, however lately that happened. */
  exclusive?: boolean;
  /** Write at the end of any symbolic links, and not in place of the first. */
  follow?: boolean;
  /** The files that it is made from. A new file is as private as they are. */
  sources?: BigIntStats[];
  /** The file whose modification time it gets. */
  datedAs?: BigIntStats;
}

type Path = string | Buffer;

export const alreadyExists = (): Error =>
  refusal('exists', 'already exists; replace it with `overwrite`', 'overwrite');

/** A rename that fails if the name is taken, so that of two processes only one can succeed. */
function renameToFreeName(from: Path, to: Path): void {
  try {
    linkSync(from, to);
  } catch (error) {
    if (codeOf(error) === 'EEXIST') throw error;
    // FAT and many network disks have no hard links. There an empty file takes the name, for a moment.
    closeSync(openSync(to, 'wx'));
    try {
      renameSync(from, to);
    } catch (failure) {
      rmSync(to, { force: true });
      throw failure;
    }
  }
}

/** As text, because Node takes a negative number to mean the present. */
const secondsOf = (nanoseconds: bigint): string => String(Number(nanoseconds / 1000n) / 1e6 + 5e-7);

/** Writes a file whole or not at all. */
export function publish(link: string, contents: Contents, options: PublishOptions): Promise<void> {
  const { exclusive, follow, sources = [], datedAs } = options;
  const path = follow ? followLinks(link) : link;
  const existing = statOf(path);
  const access = existing ? accessLike(existing) : accessFrom(sources);
  // In the same folder, because only there is a rename atomic.
  const temporary = native(beside(path, `.fic-${Math.random().toString(36).slice(2)}.tmp`));
  return withTemporary(temporary, async () => {
    const file = await open(temporary, 'wx', access.mode);
    try {
      await access.grant?.(file);
      await writeFile(file, contents);
      if (datedAs) await file.utimes(new Date(), secondsOf(datedAs.mtimeNs));
      // The earlier file goes only once its successor is on the disk.
      if (existing) await file.datasync();
    } finally {
      await file.close();
    }
    try {
      (exclusive ? renameToFreeName : renameSync)(temporary, native(path));
    } catch (error) {
      throw codeOf(error) === 'EEXIST' ? alreadyExists() : error;
    }
  });
}
