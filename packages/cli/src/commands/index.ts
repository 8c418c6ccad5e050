import type { Command } from 'commander';

/**
 * Every run loads this folder, so a file here only declares flags. It imports no library, and its action
 * loads the work from ../actions with `import()`.
 */
export const COMMANDS: ((program: Command) => void)[] = [];
