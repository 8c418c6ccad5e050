// The studio as it is built. One file, so that the server and the browser start once.
import { describe } from 'vitest';
import { describeStudio } from './browser.js';
import { describeCompress } from './compress.js';
import { describeDesign } from './design.js';
import { describeSaving } from './saving.js';
import { describeTyping } from './typing.js';

describeStudio('the studio in Chromium', (visit) => {
  describe('Compress', () => describeCompress(visit));
  describe('Design', () => describeDesign(visit));
  describe('typing and pasting', () => describeTyping(visit));
  describe('saved work', () => describeSaving(visit));
});
