import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';

const OUT = 'dist/types';

/** Typed arrays take a type argument only from TypeScript 5.7 on. This names the same type in every version. */
const forAnyTypeScript = (text) => text.replace(/\b(\w+Array)<ArrayBuffer>/g, "ReturnType<$1['slice']>");

/** Lets a project with neither the DOM's types nor Node's name these. They merge with the declarations of either. */
const GLOBALS = 'declare global {\n  interface AbortSignal {}\n  interface URL {}\n}\n';

/**
 * Emits one file of declarations for each library, with only what its exports reach. The rest would have users'
 * projects need the types of WebAssembly, sharp and Node.
 */
export async function buildTypes(entries) {
  const { config } = ts.readConfigFile('tsconfig.base.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const outDir = mkdtempSync(join(tmpdir(), 'fic-types-'));
  const emitted = (source) => join(outDir, relative('packages', source).replace(/\.ts$/, '.d.ts'));
  const workspace = {
    name: 'workspace',
    resolveId: (name) => options.paths[name] && emitted(options.paths[name][0]),
  };
  try {
    const emit = {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      noCheck: true,
      types: ['node'],
    };
    const places = { pathsBasePath: process.cwd(), rootDir: 'packages', outDir };
    if (
      ts.createProgram(Object.values(entries), { ...options, ...emit, ...places }).emit().diagnostics.length >
      0
    )
      throw new Error('The declarations could not be written; run `npm run typecheck` for the cause.');
    mkdirSync(OUT, { recursive: true });
    for (const [name, source] of Object.entries(entries)) {
      const bundle = await rollup({
        input: emitted(source),
        external: (id) => !/^(\.|@fic\/)/.test(id) && !id.startsWith(outDir),
        treeshake: { moduleSideEffects: 'no-external' },
        plugins: [workspace, dts()],
      });
      const [{ code }] = (await bundle.generate({})).output;
      writeFileSync(join(OUT, `${name}.d.ts`), forAnyTypeScript(code) + GLOBALS);
    }
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
}
