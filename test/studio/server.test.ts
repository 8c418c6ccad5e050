import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { fic, scratch } from '../support/fic.js';
import { type Studio, startStudio } from '../support/studio.js';

const PAGE = new URL('../../dist/studio/', import.meta.url);

let studio: Studio;
beforeAll(async () => {
  studio = await startStudio();
});
afterAll(() => studio.server.kill());

/** Sends the path as it is; `fetch` would tidy it first. */
async function ask(path, method = 'GET') {
  const [response] = await once(request(studio.url, { path, method }).end(), 'response');
  const body = String(Buffer.concat(await response.toArray()));
  return { status: response.statusCode, type: response.headers['content-type'], body };
}

it("serves each of the page's files on loopback, with its type", async () => {
  expect(studio.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const types = {
    html: 'text/html',
    css: 'text/css',
    js: 'text/javascript',
    svg: 'image/svg+xml',
    txt: 'text/plain',
  };
  for (const name of readdirSync(PAGE)) {
    const { status, type, body } = await ask(`/${name}`);
    expect([status, type.split(';')[0]]).toEqual([200, types[name.split('.').pop()]]);
    expect(body).toBe(readFileSync(new URL(name, PAGE), 'utf8'));
  }
  expect((await ask('/?from=somewhere')).body).toContain('<title>fic studio</title>');
});

it.each(['/../cli/fic.js', '/%2e%2e/cli/fic.js', '/..\\cli\\fic.js', '/package.json', '//', '/%'])(
  'has nothing at %s',
  async (path) => {
    expect(await ask(path)).toMatchObject({ status: 404, body: 'Not found\n' });
  },
);

it('takes no uploads', async () => {
  expect((await ask('/', 'POST')).status).toBe(405);
});

it('says that a port is busy, and what to do', async () => {
  const other = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => other.close());
  await once(other, 'listening');
  const { port } = other.address();
  expect(fic(['studio', '--no-open', '--port', String(port)])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: `fic: port ${port}: another program is using it; choose another with --port\n`,
  });
});

it('refuses a port that there cannot be', () => {
  expect(fic(['studio', '--port', '70000'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('0 to 65535'),
  });
});

it('finds a port for a second studio', async () => {
  const first = await startStudio(['--no-open']);
  onTestFinished(() => first.server.kill());
  const second = await startStudio(['--no-open']);
  onTestFinished(() => second.server.kill());
  expect(second.url).not.toBe(first.url);
  expect((await fetch(second.url)).status).toBe(200);
});

it.runIf(process.platform === 'linux')("opens the page in the user's browser", async () => {
  const folder = scratch();
  const [browser, visited] = [join(folder, 'browser'), join(folder, 'visited')];
  writeFileSync(visited, '');
  writeFileSync(browser, `#!/bin/sh\nprintf %s "$1" > "${visited}"\n`, { mode: 0o755 });
  const { url, server } = await startStudio(['--port', '0'], { PATH: process.env.PATH, BROWSER: browser });
  onTestFinished(() => server.kill());
  await expect.poll(() => readFileSync(visited, 'utf8'), { timeout: 100_000 }).toBe(url);
});
