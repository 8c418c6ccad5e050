import type { FicFile } from './file.js';

/** The weights that a file needs beyond those in the worker. scripts/build/web.js sets them apart. */
export async function loadWeights({ version, lossless, tune }: FicFile): Promise<Record<string, string>> {
  if (version === 1) return (await import('./format-1.generated.js')).PACKED;
  if (lossless) return {};
  if (tune === 'psnr') return (await import('./psnr-filter.generated.js')).PACKED;
  return (await import('./luma-filter.generated.js')).PACKED;
}
