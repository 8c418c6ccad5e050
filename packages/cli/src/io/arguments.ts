import { readFileSync } from 'node:fs';
import { fromNative } from '@fic/node/files';

/** The command's arguments. Node puts U+FFFD for bytes that are not UTF-8, but Linux still has them. */
export function commandLine(): string[] {
  const given = process.argv.slice(2);
  if (!given.some((argument) => argument.includes('\ufffd'))) return given;
  try {
    const all = fromNative(readFileSync('/proc/self/cmdline')).split('\0');
    return all.length > given.length + 2 ? all.slice(-1 - given.length, -1) : given;
  } catch {
    return given;
  }
}
