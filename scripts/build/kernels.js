import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FLAGS = [
  '-O3',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--noAssert',
  '--use',
  'abort=',
  '--disableWarning',
  '112,201',
];

/** Compiles an AssemblyScript entry file to WebAssembly bytes. */
export async function compile(entry) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([entry, '--outFile', 'kernels.wasm', ...FLAGS], {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  return binary;
}

/** Embeds each package's kernels in a module, so the libraries need no loader in Node or a bundler. */
export async function buildKernels() {
  for (const name of readdirSync('packages')) {
    const sources = join('packages', name, 'assembly');
    const output = join('packages', name, 'src', 'wasm.generated.ts');
    if (!existsSync(sources) || isNewer(output, sources)) continue;
    const base64 = Buffer.from(await compile(join(sources, 'index.ts'))).toString('base64');
    writeFileSync(output, `export const WASM_BASE64: string = '${base64}';\n`);
  }
}

function isNewer(file, folder) {
  if (!existsSync(file)) return false;
  const built = statSync(file).mtimeMs;
  return readdirSync(folder, { recursive: true }).every(
    (name) => statSync(join(folder, name)).mtimeMs < built,
  );
}
