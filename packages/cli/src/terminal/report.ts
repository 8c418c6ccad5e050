import type { Note } from '@fic/node';
import { codeOf } from '@fic/node/files';
import { exitCodeOf, flagOf, messageOf, UsageError, withFlags } from '../errors.js';
import type { ReportFlags } from '../flags/common.js';
import { inputName } from '../io/input.js';
import { findClashes, isStandardOutput } from '../io/output.js';
import { eraseProgress, type ProgressListener, withProgress } from './progress.js';
import { printable } from './text.js';

function print(stream: NodeJS.WriteStream, lines: string[]): void {
  eraseProgress();
  stream.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

export function printError(error: unknown, file?: string): void {
  print(process.stderr, [`fic: ${file ? `${file}: ` : ''}${messageOf(error).trimEnd()}`]);
}

/** Hears a note. `code` is the library's, where it has one. */
export type NoteListener = (text: string, code?: string) => void;

/** All that a command says: results to standard output, everything else to standard error. */
export class Reporter {
  private readonly results: NodeJS.WriteStream;
  /** What has been noted since the last result. */
  private readonly notes: { code: string; message: string }[] = [];

  /** Each of `outputs` needs a place of its own. If that is standard output, results move to standard error. */
  constructor(
    private readonly flags: ReportFlags,
    outputs: (string | undefined)[] = [],
  ) {
    const named = outputs.filter((output) => output !== undefined);
    const [clash] = findClashes(named, (output) => output);
    if (clash) throw new UsageError(`${clash[1]}: cannot hold two outputs; give each its own file`);
    const piped = named.filter(isStandardOutput).length;
    if (piped + Number(flags.json ?? false) > 1) {
      const rival = flags.json ? '--json' : 'a second one';
      throw new UsageError(`a file and ${rival} cannot both go to standard output; give the file a name`);
    }
    this.results = piped ? process.stderr : process.stdout;
  }

  /** One input's result: `record` and its notes under `--json`, and otherwise the line or lines of `text`. */
  result(record: object, text: string | string[]): void {
    const notes = this.notes.splice(0);
    if (this.flags.json) print(this.results, [JSON.stringify({ ...record, notes })]);
    else if (!this.flags.quiet) print(this.results, [text].flat());
  }

  /** A result that brings its own notes, since in a batch others are at work meanwhile. */
  converted<Result extends { input: string; notes: Note[] }>(
    { notes, ...record }: Result,
    text: string,
  ): void {
    for (const { code, message } of notes) {
      this.say(`${inputName(record.input)}: ${withFlags(message)}`);
      this.notes.push({ code, message: withFlags(message) });
    }
    this.result(record, text);
  }

  /** One input failed. The command may go on with others, but will not exit with 0. */
  failure(input: string, error: unknown): void {
    printError(error);
    this.result({ input, error: messageOf(error), code: codeOf(error) || 'failed' }, []);
    process.exitCode = exitCodeOf(error);
  }

  /** Prints a message about the run as a whole. */
  readonly say = (text: string): void => {
    if (!this.flags.quiet) print(process.stderr, [text]);
  };

  /** Prints a message about the next result, which then has it among its `notes`. */
  readonly note: NoteListener = (message, code = 'other') => {
    this.say(message);
    this.notes.push({ code, message });
  };

  /** Says of each of these flags that has a value that it does nothing here. `when` is such as "without --diff". */
  ignored(flags: Record<string, unknown>, when: string, subject?: string): void {
    for (const [key, value] of Object.entries(flags)) {
      if (value === undefined) continue;
      const text = `${flagOf(key)} has no effect ${when}`;
      if (subject) this.note(`${subject}: ${text}`, 'no-effect');
      else this.say(text);
    }
  }

  progress<T>(label: string, work: (onProgress: ProgressListener) => T | Promise<T>): Promise<T> {
    return this.flags.quiet ? Promise.resolve(work(() => {})) : withProgress(label, work);
  }
}
