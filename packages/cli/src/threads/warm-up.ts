const SIDE = 64;

let done: Promise<unknown> | undefined;

/**
 * Encodes one small picture on this thread, once. That has the engine compile and optimise the kernels, which
 * would otherwise add about 100 ms to the first real job and to the time that is reported for it.
 */
export async function warmUpEncoder(): Promise<void> {
  const { encode } = await import('@fic/codec');
  const rings = (_: unknown, i: number): number => ((i % SIDE) ** 2 + (i / SIDE) ** 2) / 8;
  done ??= encode({
    width: SIDE,
    height: SIDE,
    channels: 1,
    data: Uint8Array.from({ length: SIDE ** 2 }, rings),
  });
  await done;
}
