// Read by the kernels in assembly/classic too, so this file is both TypeScript and AssemblyScript.

/** A contrast is up to this many steps in size. */
export const MAX_CONTRAST = 8;

/** Samples saturate at twice the range of 8 bits, so that the maps are linear for any real picture. */
export const MIN_SAMPLE = -4096;
export const MAX_SAMPLE = 4095;

/** How many samples beyond each edge of a plane the filter reads. */
export const BORDER = 2;

/** How many domains a search keeps for each range block. */
export const KEPT = 4;
