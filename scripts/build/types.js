import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const OUT = 'dist/types';

/** Typed arrays take a type argument only from TypeScript 5.7 on. This names the same type in every version. */
const forAnyTypeScript = (text) => text.replace(/\b(\w+Array)<ArrayBuffer>/g, "ReturnType<$1['slice']>");

/** Emits the libraries' declarations. */
export function buildTypes() {
  const { config } = ts.readConfigFile('tsconfig.base.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, noCheck: true };
  const places = { pathsBasePath: process.cwd(), rootDir: 'packages', outDir: OUT };
  const entries = [
    'packages/codec/src/index.ts',
    'packages/ifs-core/src/index.ts',
    'packages/ifs-core/src/flame/index.ts',
    'packages/web/src/index.ts',
  ];
  if (ts.createProgram(entries, { ...options, ...emit, ...places }).emit().diagnostics.length > 0) {
    throw new Error('The declarations could not be written; run `npm run typecheck` for the cause.');
  }

  // Workspace names mean nothing in the installed package.
  for (const name of readdirSync(OUT, { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
    const file = join(OUT, name);
    const pathTo = (_, workspaceName) => {
      const target = join(OUT, relative('packages', options.paths[workspaceName][0]));
      return `'${relative(dirname(file), target).replaceAll('\\', '/').replace(/\.ts$/, '.js')}'`;
    };
    const text = readFileSync(file, 'utf8').replace(/['"](@fic\/[\w/-]+)['"]/g, pathTo);
    writeFileSync(file, forAnyTypeScript(text));
  }
}
