// The studio as it is built. One file, so that the server and each browser start once.
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { readHeader } from '../../packages/codec/src/index.js';
import { startStudio } from '../support/studio.js';
import { describeIn } from '../web/browsers.js';
import { hasten, useChromium, WINDOW } from './browser.js';
import { describeColours } from './compress/colours.js';
import { describeEncoding } from './compress/encoding.js';
import { describeOpening } from './compress/opening.js';
import { describePartition } from './compress/partition.js';
import { describeViewing } from './compress/viewing.js';
import { describeCollage } from './design/collage.js';
import { describeDrawing } from './design/drawing.js';
import { describeEditing } from './design/editing.js';
import { describeSaving } from './design/saving.js';
import { describeSharing } from './design/sharing.js';
import { describeTyping } from './design/typing.js';
import { describeMainJobs } from './firefox.js';
import { User } from './user.js';

const studio = {};
beforeAll(async () => {
  Object.assign(studio, await startStudio());
});
afterAll(() => studio.server?.kill());

describeIn('Chromium', 'the studio', () => {
  const visit = useChromium(studio);

  describe('Compress', () => {
    const user = new User();
    let sample: { bytes: Uint8Array; psnr: string };
    beforeAll(async () => {
      user.page = (await visit('', { prepare: (page) => page.addInitScript(hasten) })).page;
      sample = { bytes: await user.downloadFic(), psnr: await user.figure('PSNR') };
      return () => user.page.close();
    });
    beforeEach(async () => {
      await user.page.setViewportSize(WINDOW);
      await user.resetCompress();
    });

    it('has compressed a sample on arrival', () => {
      expect(readHeader(sample.bytes)).toMatchObject({ width: 768, height: 512, channels: 3 });
      expect(Number.parseFloat(sample.psnr)).toBeGreaterThan(28);
    });
    describeEncoding(user, visit);
    describeOpening(user);
    describeViewing(user);
    describePartition(user);
    describe('colours', () => describeColours(user));
  });

  describe('Design', () => {
    const user = new User();
    beforeAll(async () => {
      const permissions = ['clipboard-read', 'clipboard-write'];
      // A coarse screen has a quarter of the pixels to draw.
      user.page = (await visit('#design', { deviceScaleFactor: 0.5, hasTouch: true, permissions })).page;
      return () => user.page.close();
    });
    beforeEach(() => user.resetDesign());

    describeEditing(user);
    describeDrawing(user);
    describeCollage(user);
    describeSharing(user, visit);
  });

  describe('typing and pasting', () => describeTyping(visit));
  describe('saved work', () => describeSaving(visit));
});

describeIn('Firefox', 'the studio', () => describeMainJobs(studio));
