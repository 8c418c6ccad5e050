// Installs the workspace with pnpm, which npm fetches, so a fresh clone needs only Node and npm.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const PNPM = 'pnpm@10';
const STAMP = 'node_modules/.installed-lockfile';

// npm builds a git URL by an `npm install` in a temporary clone. That inherits --global, and links the clone where
// the package is to go. npm would then delete the clone and report success.
const {
  _PACOTE_NO_PREPARE_: fromGit,
  npm_config_global,
  npm_config_location,
  npm_config_install_links,
} = process.env;
if (
  fromGit &&
  (npm_config_global === 'true' || npm_config_location === 'global') &&
  npm_config_install_links !== 'true'
) {
  console.error(
    'npm cannot install fic globally from a git URL. Run: npm install --global "$(npm pack --silent URL)"',
  );
  process.exit(1);
}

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
