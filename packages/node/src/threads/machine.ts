// What the machine lets this process have.
import { availableParallelism, totalmem } from 'node:os';

/** What a thread of the codec holds, with its jobs. */
const BYTES_PER_THREAD = 2 ** 26;
/** For all copies of a picture: as it is read, as it is coded, and as it is decoded again. */
const BYTES_PER_PIXEL = 16;
/** The share of the memory for threads, and as much again for pictures. The rest is for Node and the program. */
const SHARE = 1 / 3;

/** A container's limit, where there is one. */
const memory = (): number => Math.min(totalmem(), process.constrainedMemory() || Infinity);

/** More threads than cores would only take memory. */
export const mostThreads = (): number =>
  Math.max(1, Math.min(availableParallelism(), Math.floor((SHARE * memory()) / BYTES_PER_THREAD)));

export const mostPixels = (): number => (SHARE * memory()) / BYTES_PER_PIXEL;
