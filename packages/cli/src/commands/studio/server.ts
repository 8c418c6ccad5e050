// Serves the studio's files on loopback. They are read once, and a request only ever looks one up by name, so no
// path that it gives reaches the disk.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const LOOPBACK = '127.0.0.1';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
};
const PLAIN = 'text/plain; charset=utf-8';

/** The contents of each file, by its path in a URL. */
export type Site = ReadonlyMap<string, Buffer>;

export const readSite = (folder: string): Site =>
  new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]));

/** Resolves to the site's URL once the server is listening. */
export async function serve(site: Site, port: number): Promise<string> {
  const server = createServer((request, response) => answer(site, request, response));
  await once(server.listen(port, LOOPBACK), 'listening');
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

function answer(site: Site, { method, url = '/' }: IncomingMessage, response: ServerResponse): void {
  const send = (status: number, type: string, body: Buffer | string): void => {
    response.writeHead(status, {
      'Content-Type': type,
      'Content-Length': Buffer.byteLength(body),
      'X-Content-Type-Options': 'nosniff',
      // The next run on this port may be another version.
      'Cache-Control': 'no-cache',
      Allow: 'GET, HEAD',
    });
    response.end(body);
  };
  const path = url.split('?')[0].replace(/^\/$/, '/index.html');
  const file = site.get(path);
  if (method !== 'GET' && method !== 'HEAD') send(405, PLAIN, 'Method not allowed\n');
  else if (file) send(200, TYPES[extname(path)] ?? PLAIN, file);
  else send(404, PLAIN, 'Not found\n');
}
