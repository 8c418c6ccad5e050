// The studio as it is built. One file, so that the server and each browser start once.
import { afterAll, beforeAll, describe } from 'vitest';
import { startStudio } from '../support/studio.js';
import { describeIn } from '../web/browsers.js';
import { useChromium } from './browser.js';
import { describeCompress } from './compress.js';
import { describeDesign } from './design.js';
import { describeMainJobs } from './firefox.js';
import { describeSaving } from './saving.js';
import { describeTyping } from './typing.js';

const studio = {};
beforeAll(async () => {
  Object.assign(studio, await startStudio());
});
afterAll(() => studio.server?.kill());

describeIn('Chromium', 'the studio', () => {
  const visit = useChromium(studio);
  // One visit from its arrival on, whose settings carry over: a new page would compress the sample again.
  describe('Compress', { shuffle: false }, () => describeCompress(visit));
  describe('Design', () => describeDesign(visit));
  describe('typing and pasting', () => describeTyping(visit));
  describe('saved work', () => describeSaving(visit));
});

describeIn('Firefox', 'the studio', () => describeMainJobs(studio));
