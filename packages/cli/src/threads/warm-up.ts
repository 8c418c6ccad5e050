/** The half of the codec that a thread's jobs will use. */
export type Half = 'encoder' | 'decoder';

/** The encoder has far more code to optimise, and its jobs are long enough to repay that. */
const EXERCISES = { encoder: { side: 64, effort: 5 }, decoder: { side: 16, effort: 1 } };

let done: Promise<unknown> | undefined;

async function exercise(half: Half): Promise<void> {
  const { decode, encode } = await import('@fic/codec');
  const { side, effort } = EXERCISES[half];
  const rings = (_: unknown, i: number): number => ((i % side) ** 2 + (i / side) ** 2) / 8;
  const data = Uint8Array.from({ length: side ** 2 }, rings);
  const { bytes } = await encode({ width: side, height: side, channels: 1, data }, { effort });
  if (half === 'decoder') await decode(bytes);
}

/**
 * Codes one small picture on this thread, once. That has the engine load and compile the kernels, which is
 * start-up, and would otherwise count in the time that is reported for the first real job.
 */
export async function warmUp(half: Half): Promise<void> {
  done ??= exercise(half);
  await done;
}
