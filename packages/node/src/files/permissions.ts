// Who may read a new file. It is settled while the file is still empty.
import type { BigIntStats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';

const OWNER = 0o700;
const GROUP = 0o070;
const OTHERS = 0o007;
const READ = 0o444;
const READ_WRITE = 0o666;
const UNCHANGED = -1;

const lets = ({ mode }: BigIntStats, who: number): boolean => (Number(mode) & who & READ) !== 0;

/** Only root may give a file away, and some disks have no owners or modes at all. */
const attempt = (change: Promise<void>): Promise<boolean> =>
  change.then(
    () => true,
    () => false,
  );

export interface Access {
  /** The mode to create the file with. The umask may narrow it. */
  mode: number;
  grant?(file: FileHandle): Promise<unknown>;
}

/** The mode and owner of the file that is replaced. What its group might do is not handed to another group. */
export function accessLike({ mode, uid, gid }: BigIntStats): Access {
  return {
    mode: Number(mode) & OWNER,
    async grant(file) {
      const sameGroup = await attempt(file.chown(UNCHANGED, Number(gid)));
      const asOthers = (Number(mode) & OTHERS) << 3;
      await attempt(file.chmod(Number(mode) & (sameGroup ? 0o7777 : OWNER | asOthers | OTHERS)));
      await attempt(file.chown(Number(uid), UNCHANGED));
    },
  };
}

/** The usual mode, less those who may not read every one of the files that it is made from. */
export function accessFrom(sources: BigIntStats[]): Access {
  const closed = sources.filter((source) => !lets(source, OTHERS));
  if (closed.length === 0) return { mode: READ_WRITE };
  const [{ gid }] = closed;
  const mode = READ_WRITE & OWNER;
  if (!closed.every((source) => source.gid === gid && lets(source, GROUP))) return { mode };
  return {
    mode,
    async grant(file) {
      const shared = READ_WRITE & (OWNER | GROUP) & ~process.umask();
      if (await attempt(file.chown(UNCHANGED, Number(gid)))) await attempt(file.chmod(shared));
    },
  };
}
