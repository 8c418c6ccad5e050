// Colours that come from files.
import { readFileSync } from 'node:fs';
import { LIMITS } from '@fic/ifs-core';
import { blaming, peek } from '@fic/node/files';
import { inputName, readHead } from '../../io/input.js';
import { paletteFile, type RenderFlags } from './flags.js';

/** Where flam3 is installed by a package, by hand and by Homebrew. */
const FLAM3_FOLDERS = ['/usr/share/flam3', '/usr/local/share/flam3', '/opt/homebrew/share/flam3'];

/** flam3's collection of palettes, which fic may not ship. flam3 itself heeds this variable. */
export function flam3Palettes(): Uint8Array | undefined {
  const places = FLAM3_FOLDERS.map((folder) => `${folder}/flam3-palettes.xml`);
  const found = (process.env.flam3_palettes ? [process.env.flam3_palettes] : places).find((path) =>
    peek(path)?.isFile(),
  );
  return found === undefined ? undefined : readFileSync(found);
}

/** `--palette` as the libraries take it. */
export async function paletteOf(flags: RenderFlags): Promise<string | undefined> {
  const path = paletteFile(flags);
  if (path === undefined) return flags.palette;
  const [bytes, { readPalette }] = await Promise.all([
    readHead(path, LIMITS.fileBytes),
    import('@fic/ifs-core/flame'),
  ]);
  return blaming(inputName(path), () => readPalette(bytes, { flam3Palettes }));
}
