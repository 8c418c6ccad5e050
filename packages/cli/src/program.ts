import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addCommands } from './commands/index.js';
import { EXIT_FAILED, EXIT_USAGE, exitCodeOf } from './errors.js';
import { commandLine } from './io/arguments.js';
import { printError } from './terminal/report.js';

const program = new Command('fic')
  .description('A fractal image codec, and tools for iterated function systems.')
  .version(manifest.version)
  .exitOverride()
  .configureOutput({
    outputError: (text) => printError(text.replace(/^error: /, '').replace(/\n(?=\(Did you mean)/, ' ')),
  })
  .addHelpText(
    'after',
    `
Examples:
  fic encode photo.png      write photo.fic
  fic decode photo.fic      write photo.decoded.png
  fic render fern           write fern.png
  fic encode --help         list one command's flags`,
  );
addCommands(program);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, as `head` does, needs no message.
  if (error.code !== 'EPIPE') printError(error, 'standard output');
  process.exit(EXIT_FAILED);
});
// Nobody is left to tell, and the work itself may still succeed.
process.stderr.on('error', () => {});

program.parseAsync(commandLine(), { from: 'user' }).catch((error) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
  } else {
    printError(error);
    process.exitCode = exitCodeOf(error);
  }
});
