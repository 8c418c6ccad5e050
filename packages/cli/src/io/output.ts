// The command's outputs: files, and standard output for `-`.
import { mkdirSync } from 'node:fs';
import {
  blaming,
  type Contents,
  type Destination,
  fileDestination,
  identityOf,
  isStream,
  native,
  peek,
  placeOf,
  typeOfName,
} from '@fic/node/files';
import { UsageError } from '../errors.js';
import { inputFile } from './input.js';

const STANDARD_OUTPUT = /^(-|\/dev\/stdout|\/dev\/fd\/1|\/proc\/self\/fd\/1)$/;

export const outputName = (path: string): string => (path === '-' ? 'standard output' : path);

/** Whether an output is standard output, by whatever name. */
export function isStandardOutput(path: string): boolean {
  if (STANDARD_OUTPUT.test(path)) return true;
  const [stats, standard] = [peek(path), peek(1)];
  if (!stats || !standard || !(stats.isFIFO() || stats.isSocket())) return false;
  return identityOf(stats) === identityOf(standard);
}

/** Whether an output is a file on a disk, as against a pipe or a device. */
export const isStored = (path: string): boolean => !isStandardOutput(path) && !isStream(peek(path));

/** The type that an output's extension names. `-` and devices have none, and get `unnamed`. */
export const outputType = <const T extends string>(
  path: string,
  types: readonly T[],
  unnamed = types[0],
): T => (STANDARD_OUTPUT.test(path) ? unnamed : typeOfName(path, types, unnamed));

export interface OutputRules {
  /** Files that the command reads. They are never replaced, and the output is as private as they are. */
  inputs?: (string | undefined)[];
  /** Whether fic chose the name. Then whatever has that name is replaced only with `force`. */
  derived?: boolean;
  force?: boolean;
  /** Text may go to a terminal. */
  text?: boolean;
  /** The input whose modification time the output gets. */
  datedAs?: string;
}

/** Refuses, before the work starts, an output that may not or cannot be written. */
export function destinationOf(path: string, rules: OutputRules = {}): Destination {
  const { inputs = [], derived, force = false, text, datedAs } = rules;
  const asFile = (): Destination =>
    fileDestination(path, {
      inputs: inputs.filter((input) => input !== undefined).map(inputFile),
      overwrite: force || !derived,
      derived,
      datedAs: datedAs === undefined ? undefined : inputFile(datedAs),
    });
  if (!isStandardOutput(path)) return asFile();
  // The shell may have sent standard output to one of the inputs.
  if (path !== '-' && peek(path)?.isFile()) asFile();
  if (process.stdout.isTTY && !text)
    throw new UsageError('binary data is not written to a terminal; redirect it, or name a file with -o');
  const name = outputName(path);
  return { name, write: (contents) => blaming(name, () => writeStandardOutput(contents)) };
}

const checked = new Map<string, Destination>();

/** As `destinationOf`, for a command that later gives the same path to `writeOutput`, which keeps the rules. */
export function checkOutput(path: string, rules?: OutputRules): void {
  checked.set(path, destinationOf(path, rules));
}

/** Writes a file whole or not at all, or writes to standard output for `-`. */
export async function writeOutput(path: string, contents: Contents): Promise<void> {
  const destination = checked.get(path) ?? destinationOf(path, { text: true });
  checked.delete(path);
  await destination.write(contents);
}

async function writeStandardOutput(contents: Contents): Promise<void> {
  const chunks = typeof contents === 'string' || contents instanceof Uint8Array ? [contents] : contents;
  for await (const chunk of chunks) {
    // A failure goes to the stream's listener, which ends the process.
    await new Promise<void>((resolve) => process.stdout.write(chunk, (error) => error || resolve()));
  }
}

/** Each group of `items` whose outputs lead to one file. */
export function findClashes<T>(items: T[], outputOf: (item: T) => string): T[][] {
  const claims = new Map<string, T[]>();
  for (const item of items.filter((one) => isStored(outputOf(one)))) {
    const place = placeOf(outputOf(item));
    if (!claims.get(place)?.push(item)) claims.set(place, [item]);
  }
  return [...claims.values()].filter((group) => group.length > 1);
}

/** Makes a folder for outputs, and those above it. */
export async function makeFolder(path: string): Promise<void> {
  await blaming(path, () => mkdirSync(native(path), { recursive: true }));
}
