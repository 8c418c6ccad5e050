import { describe, expect, it } from 'vitest';
import { samplePicture } from '../../../test/support/sample.js';
import { withKernels } from '../src/adaptive/encoder/kernels.js';
import { decode, encode } from '../src/index.js';
import { performAll } from '../src/work.js';

const strip = samplePicture(2048, 8, 1);
const ENOUGH = new Error('enough');

describe('long work', () => {
  it('gives the event loop a turn between jobs, with no signal', async () => {
    const events = [];
    const onProgress = () => {
      events.push('job');
      setImmediate(() => events.push('turn'));
    };
    await encode(strip, { effort: 1, onProgress });
    expect(events.slice(0, 7)).toEqual(['job', 'turn', 'job', 'turn', 'job', 'turn', 'job']);
  });

  it('stops between tiles when the signal is aborted', async () => {
    const controller = new AbortController();
    const seen = [];
    const onProgress = (done) => {
      seen.push(done);
      setImmediate(() => controller.abort(ENOUGH));
    };
    await expect(encode(strip, { signal: controller.signal, onProgress })).rejects.toBe(ENOUGH);
    expect(seen).toEqual([0.25]);
  });

  it('stops inside a job that would never end, and the kernels then serve the next', async () => {
    const controller = new AbortController();
    const steps = () =>
      withKernels(function* () {
        setImmediate(() => controller.abort(ENOUGH));
        for (;;) yield;
      });
    const { bytes } = await encode(strip, { effort: 1 });
    await expect(
      performAll({ name: 'endless', steps }, [0], () => 0, { signal: controller.signal }),
    ).rejects.toBe(ENOUGH);
    expect((await encode(strip, { effort: 1 })).bytes).toEqual(bytes);
  });

  it('does not wait for a job that runs elsewhere', async () => {
    const controller = new AbortController();
    const run = () => new Promise(() => setImmediate(() => controller.abort(ENOUGH)));
    await expect(encode(strip, { run, signal: controller.signal })).rejects.toBe(ENOUGH);
  });

  it('keeps encodes that take turns on one thread apart', async () => {
    const pictures = [samplePicture(200, 130, 3), samplePicture(170, 190, 1)];
    const alone = [];
    for (const picture of pictures) alone.push(await encode(picture, { effort: 7 }));
    const [first, second] = await Promise.all([
      ...pictures.map((picture) => encode(picture, { effort: 7 })),
      decode(alone[0].bytes),
    ]);
    expect([first, second]).toEqual(alone);
  });
});
