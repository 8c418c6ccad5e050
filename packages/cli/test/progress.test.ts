import { expect, it, onTestFinished, vi } from 'vitest';
import { asTerminal } from '../../../test/support/fic.js';
import { withProgress } from '../src/terminal/progress.js';

it('shows progress on a terminal after a second, and erases it at the end', async () => {
  asTerminal(process.stderr);
  vi.stubEnv('TERM', 'xterm');
  vi.useFakeTimers();
  const written = [];
  const write = vi.spyOn(process.stderr, 'write').mockImplementation((text) => written.push(text));
  onTestFinished(() => {
    vi.useRealTimers();
    write.mockRestore();
  });
  await withProgress('a\x1b.png', (onProgress) => {
    onProgress(0.5);
    vi.advanceTimersByTime(900);
    expect(written).toEqual([]);
    vi.advanceTimersByTime(100);
  });
  expect(written).toEqual([expect.stringContaining('50% 1 s a\\u001b.png'), '\r\x1b[K']);
});
