// The build puts all that this file reaches into one script. What is behind an `import()` runs only when asked for.
export { perform } from '../threads/worker.js';

export const runCommand = (): Promise<unknown> => import('../program.js');
