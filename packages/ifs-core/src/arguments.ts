// Checks of what JavaScript callers pass, shared by every library. Ranges are checked where a value is used.
import { type BytesLike, viewBytes } from './bytes.js';
import { IfsError, quote } from './errors.js';

const KIND_NAMES = {
  number: 'a number',
  boolean: 'true or false',
  string: 'a string',
  function: 'a function',
  array: 'an array',
  bytes: 'bytes',
  signal: 'an AbortSignal',
  object: 'an object',
};

/** What a value is. An `object` is none of the other kinds, and neither `null` nor a promise. */
export type Kind = keyof typeof KIND_NAMES;
type Kinds = Kind | readonly Kind[];

/** The kinds that each option may have. The compiler holds such a table to the options' type. */
export type OptionKinds<Options> = { readonly [Name in keyof Options]-?: Kinds };

/** The options of `WorkOptions`, to spread into a table. */
export const WORK_OPTIONS = {
  run: 'function',
  threads: 'number',
  signal: 'signal',
  onProgress: 'function',
} as const;

function kindOf(value: unknown): string {
  if (typeof value !== 'object') return typeof value;
  if (value === null) return 'null';
  if (viewBytes(value as BytesLike)) return 'bytes';
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return 'array';
  if ('then' in value) return 'promise';
  return 'throwIfAborted' in value ? 'signal' : 'object';
}

const SHOWN_KEYS = 4;

/** A value as a message names it, such as `the string "80"` or `an object with name, flame, notes`. */
export function describeValue(value: unknown): string {
  const kind = kindOf(value);
  if (kind === 'string') return `the string ${quote(String(value))}`;
  if (kind === 'number' || kind === 'bigint') return `the ${kind} ${value}`;
  if (kind === 'promise') return 'a promise; await it first';
  if (kind === 'object') {
    const keys = Object.keys(value as object);
    const shown = keys.length > SHOWN_KEYS ? [...keys.slice(0, SHOWN_KEYS), '…'] : keys;
    return keys.length > 0 ? `an object with ${shown.join(', ')}` : 'an object';
  }
  return kind !== 'boolean' && kind in KIND_NAMES ? KIND_NAMES[kind as Kind] : String(value);
}

/** The checks for one library, which throw the error that `refusal` makes of a message. */
export function argumentChecks(refusal: (message: string) => Error) {
  /** Refuses a value of any other kind. `wanted` words the right kind, where "an object" says too little. */
  function checkKind(name: string, value: unknown, kinds: Kinds, wanted?: string): void {
    const allowed = [kinds].flat();
    if (allowed.includes(kindOf(value) as Kind)) return;
    const expected = wanted ?? allowed.map((kind) => KIND_NAMES[kind]).join(' or ');
    throw refusal(`${name} must be ${expected}, not ${describeValue(value)}`);
  }

  /** Refuses an option that `owner`, a function, does not have, or one of the wrong kind. `undefined` is no option. */
  function checkOptions(owner: string, options: unknown, table: Readonly<Record<string, Kinds>>): void {
    if (options === undefined) return;
    checkKind(`the options of ${owner}`, options, 'object');
    for (const [name, value] of Object.entries(options as object)) {
      if (value === undefined) continue;
      if (!Object.hasOwn(table, name))
        throw refusal(`${owner} has no option ${quote(name)}; it takes ${Object.keys(table).join(', ')}`);
      checkKind(name, value, table[name]);
    }
  }

  return { checkKind, checkOptions };
}

/** The checks of `fic/ifs-core` and `fic/flame`. */
export const { checkKind, checkOptions } = argumentChecks((message) => new IfsError('bad-option', message));
