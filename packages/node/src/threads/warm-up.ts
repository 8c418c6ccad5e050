const SIDE = 64;

let done: Promise<unknown> | undefined;

async function exercise(): Promise<void> {
  const { encode } = await import('@fic/codec');
  const rings = (_: unknown, i: number): number =>
    (((i / 3) % SIDE) ** 2 + (i / 3 / SIDE) ** 2) / 8 + 20 * (i % 3);
  const data = Uint8Array.from({ length: 3 * SIDE ** 2 }, rings);
  await encode({ width: SIDE, height: SIDE, channels: 3, data });
}

/**
 * Encodes one small picture on this thread, once, while the real one is being read. That has the engine compile
 * and optimise the encoder's kernels. The decoder's are too few to repay it.
 */
export async function warmUp(): Promise<void> {
  done ??= exercise();
  await done;
}
