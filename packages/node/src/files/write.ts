// Whether an output may be written is settled before the work, and held to when the file is written.
import { accessSync, constants } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { blaming, FileError, refusal } from './errors.js';
import { native } from './names.js';
import { alreadyExists, type Contents, type PublishOptions, publish } from './publish.js';
import { type File, fileIdentity, followLinks, isLink, isStream, peek, statOf } from './stat.js';

/** Where a file's bytes go. */
export interface Destination {
  /** What messages call it. */
  name?: string;
  write(contents: Contents): Promise<void>;
}

export interface OutputRules {
  /** The files that it is made from. They are never replaced, and the output is as private as they are. */
  inputs?: File[];
  /** `false` refuses a name that is taken. */
  overwrite?: boolean;
  /** Whether the user did not choose the name. A link that dangles there is then not followed. */
  derived?: boolean;
  /** The input whose modification time the output gets. */
  datedAs?: File;
}

function checkRules(
  path: string,
  { inputs = [], overwrite = true, derived, datedAs }: OutputRules,
): PublishOptions {
  const existing = statOf(path);
  if (existing?.isDirectory()) throw refusal('EISDIR', 'is a folder');
  const identity = fileIdentity(path);
  if (identity && inputs.some((input) => fileIdentity(input) === identity))
    throw refusal('bad-option', 'is also an input; choose another name');
  if (!overwrite && existing) throw alreadyExists();
  if (!overwrite && isLink(path))
    throw refusal('exists', 'is a symbolic link to no file; replace the link with `overwrite`', 'overwrite');
  if (isStream(existing)) return {};

  const follow = overwrite && (!derived || existing !== undefined);
  const folder = dirname(follow ? followLinks(path) : path);
  if (!statOf(folder)) throw refusal('no-folder', `the folder ${folder} does not exist`);
  if (existing) accessSync(native(path), constants.W_OK);
  accessSync(native(folder), constants.W_OK);
  const sources = inputs.flatMap((input) => peek(input) ?? []).filter((stats) => stats.isFile());
  return {
    exclusive: !overwrite,
    follow,
    sources,
    datedAs: datedAs === undefined ? undefined : statOf(datedAs),
  };
}

/** Refuses at once a file that may not or cannot be written. It is later written whole or not at all. */
export function fileDestination(path: string, rules: OutputRules = {}): Destination {
  try {
    const options = checkRules(path, rules);
    const write = isStream(peek(path))
      ? (contents: Contents) => writeFile(native(path), contents)
      : (contents: Contents) => publish(path, contents, options);
    return { name: path, write: (contents) => blaming(path, () => write(contents)) };
  } catch (error) {
    throw new FileError(path, error);
  }
}

/** The type that a file's extension names. A pipe or a device needs none, and gets `unnamed`. */
export function typeOfName<const T extends string>(path: string, types: readonly T[], unnamed = types[0]): T {
  const extension = extname(path).slice(1).toLowerCase();
  const type = types.find((candidate) => candidate === extension);
  if (type) return type;
  if (isStream(peek(path))) return unnamed;
  const fault = extension ? `cannot write .${extension}` : 'has no extension';
  throw new FileError(
    path,
    refusal('bad-option', `${fault}; use ${types.map((name) => `.${name}`).join(', ')}`),
  );
}
