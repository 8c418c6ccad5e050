// The commands of "Several machines" in docs/commands.md, as they stand there, through an sshd of the test's own.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, it, onTestFinished } from 'vitest';
import { BIN, scratch } from '../support/fic.js';

const SSHD = '/usr/sbin/sshd';
const LOOPBACK = '127.0.0.1';
const NAMES = ['a', "trip/Ann's $day"];

const section = /^### Several machines$(.*?)^## /ms.exec(readFileSync('docs/commands.md', 'utf8'))[1];
const [sharedDisk, ownDisks] = [...section.matchAll(/```sh\n(.*?)```/gs)].map(([, command]) => command);

// Under root, sshd needs the folder that its service makes.
const ready =
  existsSync(SSHD) &&
  (process.getuid() !== 0 || existsSync('/run/sshd')) &&
  ['parallel', 'rsync'].every((tool) => spawnSync(tool, ['--version']).status === 0);
if (!ready) process.stderr.write('Skipped "several machines": it needs sshd, GNU parallel and rsync.\n');

function write(path, text, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}

async function freePort() {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Makes host1 and host2 names for this machine, with a home of their own. Gives the environment that knows them. */
async function startHosts(root) {
  const [key, port] = [join(root, 'key'), await freePort()];
  const PATH = `${root}/bin:${process.env.PATH}`;
  execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', key]);
  write(`${root}/known`, `fic-test ${readFileSync(`${key}.pub`)}`);
  write(`${root}/bin/fic`, `#!/bin/sh\nexec '${process.execPath}' '${BIN}' "$@"\n`, 0o755);
  write(
    `${root}/bin/ssh`,
    `#!/bin/sh\nPATH='${process.env.PATH}' exec ssh -F '${root}/ssh_config' "$@"\n`,
    0o755,
  );
  write(
    `${root}/remote/login`,
    `cd '${root}/remote'; HOME=$PWD PATH='${PATH}' exec bash -c "$SSH_ORIGINAL_COMMAND"\n`,
  );
  write(
    `${root}/ssh_config`,
    `HostName ${LOOPBACK}
     Port ${port}
     IdentityFile ${key}
     IdentitiesOnly yes
     IdentityAgent none
     BatchMode yes
     KexAlgorithms curve25519-sha256
     HostKeyAlias fic-test
     UserKnownHostsFile ${root}/known`,
  );
  write(
    `${root}/sshd_config`,
    `ListenAddress ${LOOPBACK}:${port}
     HostKey ${key}
     AuthorizedKeysFile ${key}.pub
     AuthenticationMethods publickey
     StrictModes no
     PidFile none
     SetEnv HOME=${root}/remote
     ForceCommand sh ${root}/remote/login`,
  );
  const sshd = spawn(SSHD, ['-D', '-e', '-f', `${root}/sshd_config`]);
  onTestFinished(() => sshd.kill());
  for await (const line of createInterface(sshd.stderr)) {
    if (line.includes('listening')) return { PATH, HOME: join(root, 'home') };
  }
  throw new Error('sshd did not start');
}

/** Runs a command on a folder of photographs, and gives what it wrote and what its log says of each job. */
async function deal(command) {
  const root = scratch();
  const cwd = join(root, 'work');
  for (const name of NAMES) write(`${cwd}/photos/${name}.jpg`, 'P2 2 1 255 0 99');
  mkdirSync(join(root, 'home'));
  const { status, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', command], {
    cwd,
    env: await startHosts(root),
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  const jobs = readFileSync(join(cwd, 'jobs.log'), 'utf8').trim().split('\n').slice(1);
  return {
    files: readdirSync(join(cwd, 'small/photos'), { recursive: true }).filter((name) =>
      name.endsWith('.fic'),
    ),
    hosts: jobs.map((job) => job.split('\t')[1]),
  };
}

describe.runIf(ready)('several machines encode a collection', () => {
  it.each([
    ['on a shared disk', sharedDisk],
    ['with no disk in common', ownDisks],
  ])('%s', async (_, command) => {
    const { files, hosts } = await deal(command);
    expect(files.sort()).toEqual(NAMES.map((name) => `${name}.fic`));
    expect(hosts).toContainEqual(expect.stringMatching(/^host\d$/));
  });
});
