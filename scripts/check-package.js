// Installs the committed package as users would, from `npm pack` and from a git URL, into empty folders outside
// the checkout, and uses everything that it offers.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const root = mkdtempSync(join(tmpdir(), 'fic-package-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function checkCommands(folder) {
  const fic = (...args) => JSON.parse(run(folder, join(folder, 'node_modules/.bin/fic'), ...args, '--json'));
  fic('render', 'fern', '--size', '600x300', '--points', '500000');
  const { psnr } = fic('encode', 'fern.png', '--effort', '1', '--threads', '2');
  fic('decode', 'fern.fic');
  assert.ok(psnr > 30, `the fern came back at ${psnr} dB`);
  assert.equal(fic('compare', 'fern.png', 'fern.decoded.png').psnr, psnr);
}

async function checkStudio(folder) {
  const server = spawn(join(folder, 'node_modules/.bin/fic'), ['studio', '--no-open', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [line] = await once(createInterface(server.stdout), 'line', {
      signal: AbortSignal.timeout(30_000),
    });
    const [address] = line.match(/http:\S+/);
    const page = await (await fetch(address)).text();
    const [, script] = page.match(/<script[^>]* src="([^"]+)"/);
    assert.equal((await fetch(new URL(script, address))).status, 200);
  } finally {
    server.kill();
  }
}

async function checkLibraries(folder) {
  cpSync('test/support/consumer.ts', join(folder, 'consumer.ts'));
  const tsc = resolve('node_modules/typescript/bin/tsc');
  run(folder, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'consumer.ts');
  assert.equal(run(folder, process.execPath, 'consumer.js').trim(), '64 4');

  // For a browser, esbuild refuses any import of Node's own modules.
  const outfile = join(folder, 'bundle.js');
  await build({
    entryPoints: [join(folder, 'consumer.js')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'browser',
  });
  assert.equal(run(folder, process.execPath, outfile).trim(), '64 4');
}

try {
  const clone = join(root, 'clone');
  run('.', 'git', 'clone', '--quiet', '.', clone);
  run(clone, 'npm', 'pack', '--silent', '--pack-destination', root);
  const tarball = join(
    root,
    readdirSync(root).find((name) => name.endsWith('.tgz')),
  );
  console.log(`The package is ${statSync(tarball).size} bytes.`);

  for (const [name, source] of Object.entries({ tarball, git: `git+${pathToFileURL(clone)}` })) {
    const folder = join(root, name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', source);
    checkCommands(folder);
    await checkStudio(folder);
    await checkLibraries(folder);
    console.log(`Installed from ${name}, the command, the studio and both libraries work.`);
  }
} finally {
  rmSync(root, { recursive: true, force: true });
}
