import { fileURLToPath } from 'node:url';
import { blaming, codeOf, explain } from '@fic/node/files';
import open from 'open';
import { Reporter } from '../../terminal/report.js';
import { DEFAULT_PORT, type StudioFlags } from './flags.js';
import { readSite, type Site, serve } from './server.js';

/** The build puts the page beside the folder that this file is bundled into. */
const PAGE = fileURLToPath(new URL('../studio', import.meta.url));
const ANY_PORT = 0;

export async function run(flags: StudioFlags): Promise<void> {
  const report = new Reporter(flags);
  const url = await serveOn(await blaming(PAGE, () => readSite(PAGE)), flags.port, report);
  report.result({ url }, url);
  report.note('the studio is running; Ctrl-C stops it');
  if (flags.open)
    await open(url).catch(() => report.note('no browser would open; visit the address yourself'));
}

/** A port that the user named is taken or refused. The default gives way to any that is free. */
async function serveOn(site: Site, port: number | undefined, report: Reporter): Promise<string> {
  try {
    return await serve(site, port ?? DEFAULT_PORT);
  } catch (error) {
    const cause = codeOf(error) === 'EADDRINUSE' ? 'another program is using it' : explain(error);
    if (port !== undefined) throw new Error(`port ${port}: ${cause}; choose another with --port`);
    report.note(`port ${DEFAULT_PORT}: ${cause}; taking another`);
    return serve(site, ANY_PORT);
  }
}
