// What a file needs in order to be decoded, each fetched when the first such file comes. scripts/build/web.js writes
// the modules. Their names are spelled out, so that any bundler can follow them.
import type { DecodeRequest, PartName } from '../shared/messages.js';
import type { FicFile } from './file.js';

type Load = () => Promise<{ TEXT: string }>;

/** A worker's script is a string in a module, since no way to name a worker's file suits every bundler. */
const SCRIPTS = {
  adaptive: () => import('./parts/adaptive.generated.js'),
  classic: () => import('./parts/classic.generated.js'),
} satisfies Record<string, Load>;

const PARTS: Record<PartName, Load> = {
  'lossless-decoder': () => import('./parts/lossless-decoder.generated.js'),
  '1-model': () => import('./parts/1-model.generated.js'),
  '1-filter': () => import('./parts/1-filter.generated.js'),
  '2-luma-model': () => import('./parts/2-luma-model.generated.js'),
  '2-luma-filter': () => import('./parts/2-luma-filter.generated.js'),
  '2-psnr-filter': () => import('./parts/2-psnr-filter.generated.js'),
  '2-chroma-model': () => import('./parts/2-chroma-model.generated.js'),
  '2-chroma-filter': () => import('./parts/2-chroma-filter.generated.js'),
};

function partsFor({ version, channels, planes, tune }: FicFile): PartName[] {
  const names: PartName[] = planes < channels ? ['lossless-decoder'] : [];
  if (version === 1) names.push('1-model', '1-filter');
  if (version === 2 && planes > 0)
    names.push('2-luma-model', tune === 'psnr' ? '2-psnr-filter' : '2-luma-filter');
  if (version === 2 && planes > 1) names.push('2-chroma-model', '2-chroma-filter');
  return names;
}

export async function loadDecoder(file: FicFile): Promise<Pick<DecodeRequest, 'parts'> & { script: string }> {
  const loadPart = async (name: PartName) => [name, (await PARTS[name]()).TEXT] as const;
  const loadScript = file.version === 3 ? SCRIPTS.classic : SCRIPTS.adaptive;
  const [{ TEXT }, ...parts] = await Promise.all([loadScript(), ...partsFor(file).map(loadPart)]);
  return { script: TEXT, parts };
}
