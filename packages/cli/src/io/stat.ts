import { type BigIntStats, fstatSync, statSync } from 'node:fs';

/**
 * The status of a file, or of standard input for `-`; nothing if there is no such file.
 * `bigint` matters: after an ordinary `statSync` of a pipe, Node 20 stops following symbolic links to modules.
 */
export const statOf = (path: string): BigIntStats | undefined =>
  path === '-' ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true, throwIfNoEntry: false });
