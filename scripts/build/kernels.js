import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const FLAGS = [
  '-O3',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--noAssert',
  '--exportTable',
  '--use',
  'abort=',
  '--disableWarning',
  '112,201',
];

/** Compiles an AssemblyScript entry file to WebAssembly bytes. */
export async function compile(entry, flags = []) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([entry, '--outFile', 'kernels.wasm', ...FLAGS, ...flags], {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  return binary;
}

/**
 * Compiles each `assembly/modules/NAME.ts` into `src/wasm/NAME.generated.ts`. Embedded so, the kernels need no
 * loader in Node or a bundler, and a program carries only the modules that it imports.
 */
export async function buildKernels() {
  for (const name of readdirSync('packages')) {
    const modules = join('packages', name, 'assembly', 'modules');
    for (const file of existsSync(modules) ? readdirSync(modules) : []) {
      const entry = join(modules, file);
      const output = join('packages', name, 'src', 'wasm', `${basename(file, '.ts')}.generated.ts`);
      if (isUpToDate(output, entry)) continue;
      const base64 = Buffer.from(await compile(entry)).toString('base64');
      mkdirSync(dirname(output), { recursive: true });
      writeFileSync(output, `export const WASM_BASE64: string = '${base64}';\n`);
    }
  }
}

function isUpToDate(output, entry) {
  if (!existsSync(output)) return false;
  const sources = new Set([entry]);
  for (const source of sources) {
    for (const [, path] of readFileSync(source, 'utf8').matchAll(/from '(\.[^']*)'/g))
      sources.add(join(dirname(source), `${path}.ts`));
  }
  return [...sources].every((source) => statSync(source).mtimeMs < statSync(output).mtimeMs);
}
