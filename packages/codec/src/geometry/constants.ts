// Read by the kernels too, so this file is both TypeScript and AssemblyScript.

/** Tiles are coded independently, which gives threads their jobs and bounds each one's memory. */
export const MAX_TILE = 512;
/** The side of the blocks that a partition starts from. */
export const ROOT_LOG = 6;
export const ROOT = 1 << ROOT_LOG;

// An isometry's flags. The mirrors come first.
export const MIRROR_X = 1;
export const MIRROR_Y = 2;
export const MIRRORS = MIRROR_X | MIRROR_Y;
export const TRANSPOSE = 4;
