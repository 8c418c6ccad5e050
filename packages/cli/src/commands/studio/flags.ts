import type { Command } from 'commander';
import { finish, idleThreadsOption, type ReportFlags } from '../../flags/common.js';
import { integer } from '../../flags/parsers.js';

export interface StudioFlags extends ReportFlags {
  port?: number;
  open: boolean;
}

export const DEFAULT_PORT = 4770;

export function declareStudio(program: Command): Command {
  const command = program
    .command('studio')
    .description('compress pictures and design attractors in the browser')
    .option(
      '--port <n>',
      `the port to serve on, or 0 for any (default: ${DEFAULT_PORT} if it is free)`,
      integer(0, 65535),
    )
    .option('--no-open', 'print the address, and open no browser')
    .addOption(idleThreadsOption());
  return finish(command, ['fic studio', 'fic studio --port 8080 --no-open']);
}
