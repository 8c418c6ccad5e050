// Installs the workspace with pnpm, which npm fetches, so a fresh clone needs only Node and npm.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const PNPM = 'pnpm@10';
const STAMP = 'node_modules/.installed-lockfile';

const lockfile = readFileSync('pnpm-lock.yaml', 'utf8');
const upToDate = existsSync(STAMP) && readFileSync(STAMP, 'utf8') === lockfile;
// `npm install git+…` has installed the root's dependencies by now, and they are all that a build needs.
const installedByNpm = existsSync('node_modules/esbuild') && !existsSync('node_modules/.pnpm');
const onlyBuilding = process.argv.includes('--for-build');

if (!upToDate && !(installedByNpm && onlyBuilding)) {
  // Standard output stays clean for `npm pack`, which prints the file's name there.
  execSync(`npx --yes ${PNPM} install --frozen-lockfile --config.confirmModulesPurge=false`, {
    stdio: ['ignore', 2, 2],
    env: { ...process.env, npm_config_dry_run: 'false' },
  });
  writeFileSync(STAMP, lockfile);
}
