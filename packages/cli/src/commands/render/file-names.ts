const LONGEST_STEM = 60;
const WINDOWS_DEVICES = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/**
 * A file name for each system's name. Those come from files, so none may lead out of the folder, and no two may
 * clash, even where letter case is ignored.
 */
export function fileStems(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    const safe = name.replace(/['’]/g, '').replace(/[^\p{L}\p{M}\p{N}_+-]+/gu, '-');
    const base =
      [...safe]
        .slice(0, LONGEST_STEM)
        .join('')
        .replace(/^-+|-+$/g, '') || 'system';
    let stem = base;
    for (let copy = 2; taken.has(stem.toLowerCase()) || WINDOWS_DEVICES.test(stem); copy++)
      stem = `${base}-${copy}`;
    taken.add(stem.toLowerCase());
    return stem;
  });
}
