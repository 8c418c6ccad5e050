import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { launch } from 'puppeteer-core';
import { describe } from 'vitest';
import { CHROMIUM } from '../support/studio.js';

const FIREFOX =
  process.env.FIC_FIREFOX ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => [join(folder, 'firefox-esr'), join(folder, 'firefox')])
    .find(existsSync);

/** Neither can look up a name, so neither can reach anything but the test's own server. */
export const BROWSERS = {
  Chromium: {
    executablePath: CHROMIUM,
    args: [
      '--no-sandbox',
      '--disable-gpu',
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  },
  Firefox: {
    executablePath: FIREFOX,
    browser: 'firefox',
    extraPrefsFirefox: { 'network.dns.disabled': true, 'dom.ipc.processPrelaunch.enabled': false },
  },
};

/** A suite that needs this browser, and says that it is skipped if there is none. */
export function describeIn(name, subject, body) {
  const isMissing = !BROWSERS[name].executablePath;
  const why = `it is not on the PATH, and FIC_${name.toUpperCase()} is not set`;
  if (isMissing) process.stderr.write(`Skipped ${subject} in ${name}: ${why}.\n`);
  describe.skipIf(isMissing)(`${subject} in ${name}`, body);
}

/** Only the test's own time limit applies, so that a busy machine fails nothing. */
export async function openBrowser(name) {
  const browser = await launch({ ...BROWSERS[name], timeout: 0 });
  const [page] = await browser.pages();
  page.setDefaultTimeout(0);
  return { browser, page };
}
