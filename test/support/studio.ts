// Starting `fic studio` and a browser for it. The benchmark and the docs' screenshot use this too.
import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium, type Page } from 'playwright-core';

const BIN = fileURLToPath(new URL('../../dist/cli/fic.js', import.meta.url));
const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
/** This list replaces Playwright's own, so it repeats the features that would use the network. */
const UNWANTED_FEATURES = [
  'AimEnabled',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  // Each new window would spend two seconds on an address bar that nobody sees.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'SpareRendererForSitePerProcess',
];
/** With these the browser asks nothing of the network, and needs no graphics card. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  `--disable-features=${UNWANTED_FEATURES}`,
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

/**
 * Waits until no worker has anything left to do for the page, however long that takes. The page starts its work
 * and paints its stage in the turn that calls for it. Only a change of layout waits, and only for the next frame.
 */
export async function settled(page: Page): Promise<void> {
  await page.evaluate(`(async () => {
    const isIdle = () => document.querySelector('.stage[aria-busy=false]');
    const change = () => new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      observer.observe(document, { subtree: true, childList: true, attributeFilter: ['aria-busy'] });
    });
    do {
      while (!isIdle()) await change();
      // A task that is posted during a frame runs once that frame's layout is known.
      await new Promise(requestAnimationFrame);
      await scheduler.postTask(() => {});
    } while (!isIdle());
  })()`);
}
