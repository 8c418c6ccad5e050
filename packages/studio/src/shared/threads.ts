/** How many helpers share long work. One core is left to the page, and each helper has a heap of its own. */
export const THREADS = Math.max(1, Math.min(8, navigator.hardwareConcurrency - 1));
