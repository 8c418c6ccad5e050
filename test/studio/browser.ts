// Opening pages of the studio.
import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium, type Studio, settled } from '../support/studio.js';
import { User } from './user.js';

/** Small, since every pixel of the stage is drawn at rest. */
export const WINDOW = { width: 860, height: 480 };
export const PHONES = [
  { width: 750, height: 340 },
  { width: 390, height: 664 },
  { width: 320, height: 640 },
];

/** Runs in the page. It notes what is asked of the workers, and keeps back the kind of request that is `held`. */
export function watchWorkers() {
  const { postMessage } = Worker.prototype;
  const DOT = { name: '', maps: [{ matrix: [0, 0, 0, 0], translation: [0, 0] }], weights: [1] };
  // No test needs the sample a second time.
  const isReload = performance.getEntriesByType('navigation')[0]?.type === 'reload';
  globalThis.requests = { asked: [], held: isReload ? 'drawLandscape' : undefined };
  Worker.prototype.postMessage = function (message, ...rest) {
    const name = message.path?.[0];
    requests.asked.push(name);
    // Counting boxes is most of what an edit costs, so it is done roughly unless a test wants the figure.
    if (name === 'measure' && !requests.countsAll) message.argumentList[1] = { type: 'RAW', value: 1000 };
    // Nor do most tests of editing look at the attractor, or at its figures.
    if (globalThis.isBlind && ['drawAttractor', 'drawThumbnail', 'measure'].includes(name))
      message.argumentList[0] = { type: 'RAW', value: DOT };
    if (name === undefined || name !== requests.held) postMessage.call(this, message, ...rest);
  };
}

/** Runs in the page. The least effort makes the sample quick. */
export function hasten() {
  // The blank page that a browser starts with has no store.
  if (location.host && !localStorage.getItem('fic-encoder'))
    localStorage.setItem('fic-encoder', '{"effort":1}');
}

/**
 * Gives the suite that calls it a Chromium, and returns a function that opens a page of the studio in that.
 * Each test fails too if a page throws, or asks anything of another host.
 */
export function useChromium(studio: Studio) {
  const faults = [];
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  // A page that is opened `beside` another user's shares its stores, as a browser's tabs do.
  return async (address, { prepare, beside, blind, ...options } = {}) => {
    const url = new URL(address, studio.url);
    const context =
      beside?.page.context() ??
      (await browser.newContext({ viewport: WINDOW, reducedMotion: 'reduce', ...options }));
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => new URL(request.url()).origin !== url.origin && faults.push(request.url()),
    );
    // Only the test's own limit applies, so that a busy machine fails nothing.
    page.setDefaultTimeout(0);
    await page.addInitScript(watchWorkers);
    if (blind) await page.addInitScript('globalThis.isBlind = true');
    await prepare?.(page);
    await page.goto(url.href);
    await settled(page);
    return new User(page);
  };
}
