import sharp from 'sharp';
import { expect, it } from 'vitest';
import { decode, encode, readHeader } from '../../../packages/codec/src/index.js';
import { samplePicture } from '../../support/sample.js';
import { HOSTILE, imageOf, PICTURE, pixelsOf } from '../files.js';

export function describeOpening(user) {
  it("takes a pasted animation, says what it leaves out, and keeps the file's name as text", async () => {
    const raw = { width: 17, height: 18, channels: 1, pageHeight: 9 };
    await user.bring(
      'paste',
      `${HOSTILE}.gif`,
      await sharp(samplePicture(17, 18, 1).data, { raw })
        .gif()
        .toBuffer(),
    );
    expect(await user.title()).toBe(`${HOSTILE}.gif`);
    expect(await user.page.getByRole('note').textContent()).toContain('only its first frame');
    expect(readHeader(await user.downloadFic())).toMatchObject({ width: 17, height: 9, channels: 1 });
  });

  it.each([
    [1, 0.5],
    [2, 1],
    [3, 2],
    [4, 1],
  ])('saves %i channels at %f× with the pixels of the library', async (channels, scale) => {
    const { bytes } = await encode(samplePicture(45, 31, channels));
    await user.bring('drop', 'a.fic', bytes);
    const png = await user.download('PNG', `${scale}×`);
    expect(await pixelsOf(png.bytes)).toEqual(await pixelsOf(await decode(bytes, { scale })));
  });

  it('still has the picture after Back from Design, and the design after Forward', async () => {
    await user.click('Design', 'tab');
    await user.type('Name', 'Mine');
    await user.page.goBack();
    await user.find('application', 'Picture').waitFor();
    expect(await user.title()).toBe('waves.png');
    await user.page.goForward();
    await user.find('application', 'Attractor').waitFor();
    expect(await user.title()).toBe('Mine');
  });

  it('explains a bad file, and keeps the work', async () => {
    const bytes = await user.downloadFic();
    for (const [name, contents, cause] of [
      ['cut.fic', bytes.subarray(0, -5), 'cut short'],
      ['empty.png', '', 'empty'],
      ['scan.tif', await imageOf(PICTURE).tiff().toBuffer(), 'fic encode'],
      [`${HOSTILE}.txt`, 'only words', 'text with no maps'],
    ]) {
      await user.handOver('drop', name, contents);
      const error = await user.error();
      expect(error).toContain(`${name}: `);
      expect(error).toContain(cause);
    }
    expect(await user.downloadFic()).toEqual(bytes);
  });
}
