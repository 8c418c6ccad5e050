import { exitCodeOf, explain, UsageError } from '../errors.js';
import type { ReportFlags } from '../flags/common.js';
import { findClash } from '../io/output.js';
import { isStandardOutput } from '../io/stat.js';
import { eraseProgress, type ProgressListener, withProgress } from './progress.js';
import { printable } from './text.js';

function print(stream: NodeJS.WriteStream, lines: string[]): void {
  eraseProgress();
  stream.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

export function printError(error: unknown, file?: string): void {
  print(process.stderr, [`fic: ${file ? `${file}: ` : ''}${explain(error).trimEnd()}`]);
}

/** All that a command says: results to standard output, everything else to standard error. */
export class Reporter {
  private readonly results: NodeJS.WriteStream;

  /** Each of `outputs` needs a place of its own. If that is standard output, results move to standard error. */
  constructor(
    private readonly flags: ReportFlags,
    outputs: (string | undefined)[] = [],
  ) {
    const named = outputs.filter((output) => output !== undefined);
    const clash = findClash(named);
    if (clash) throw new UsageError(`${named[clash[1]]}: cannot hold two outputs; give each its own file`);
    const piped = named.filter(isStandardOutput).length;
    if (piped + Number(flags.json ?? false) > 1) {
      const rival = flags.json ? '--json' : 'a second one';
      throw new UsageError(`a file and ${rival} cannot both go to standard output; give the file a name`);
    }
    this.results = piped ? process.stderr : process.stdout;
  }

  /** One input's result: `record` under `--json`, and otherwise the line or lines of `text`. */
  result(record: object, text: string | string[]): void {
    if (this.flags.json) print(this.results, [JSON.stringify(record)]);
    else if (!this.flags.quiet) print(this.results, [text].flat());
  }

  /** One input failed. The command may go on with others, but will not exit with 0. */
  failure(input: string, error: unknown): void {
    printError(error);
    if (this.flags.json) print(this.results, [JSON.stringify({ input, error: explain(error) })]);
    process.exitCode = exitCodeOf(error);
  }

  readonly note = (text: string): void => {
    if (!this.flags.quiet) print(process.stderr, [text]);
  };

  /** Says of each of these flags that has a value that it does nothing here. `when` is such as "without --diff". */
  ignored(flags: Record<string, unknown>, when: string, subject?: string): void {
    for (const [key, value] of Object.entries(flags)) {
      const flag = `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
      if (value !== undefined) this.note(`${subject ? `${subject}: ` : ''}${flag} has no effect ${when}`);
    }
  }

  progress<T>(label: string, work: (onProgress: ProgressListener) => T | Promise<T>): Promise<T> {
    return this.flags.quiet ? Promise.resolve(work(() => {})) : withProgress(label, work);
  }
}
