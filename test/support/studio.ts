// Starting `fic studio` and a browser for it. The benchmark and the docs' screenshot use this too.
import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium, type Page } from 'playwright-core';

const BIN = fileURLToPath(new URL('../../dist/cli/fic.js', import.meta.url));
const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
/** With these the browser asks nothing of the network, and needs no graphics card. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** The browser that FIC_CHROMIUM names, or else one on the PATH. */
export const CHROMIUM =
  process.env.FIC_CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

export function launchChromium(): Promise<Browser> {
  if (!CHROMIUM) throw new Error('There is no Chromium on the PATH; name one in FIC_CHROMIUM.');
  return chromium.launch({ executablePath: CHROMIUM, args: FLAGS });
}

export interface Studio {
  url: string;
  server: ChildProcess;
}

/** Resolves once the built command has printed its address. */
export async function startStudio(flags = ['--port', '0', '--no-open'], env = process.env): Promise<Studio> {
  const server = spawn(process.execPath, [BIN, 'studio', ...flags], { env });
  for await (const url of createInterface(server.stdout)) return { url, server };
  throw new Error(`fic studio did not start: ${Buffer.concat(await server.stderr.toArray())}`);
}

/** Waits until no worker has anything left to do for the page. */
export async function settled(page: Page): Promise<void> {
  // One piece of work may start the next after a frame has been drawn.
  await page.evaluate(`(async () => {
    for (let calm = 0; calm < 3; calm = document.querySelector('.stage[aria-busy=false]') ? calm + 1 : 0) {
      if (calm > 0) await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
  })()`);
}
