// As modules, the command took longer to load than a photograph takes to decode. So it is one script, and the build
// keeps V8's bytecode for it. Any other Node than the one that built it compiles the script afresh.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import type * as Bundle from './bundle.js';

const SOURCE = join(__dirname, 'bundle.js');
const BYTECODE = join(__dirname, `bundle-${process.version}-${process.platform}-${process.arch}.cache`);

let script: Script | undefined;

export function loadBundle(): typeof Bundle {
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  script = new Script(readFileSync(SOURCE).toString(), { filename: SOURCE, cachedData });
  const bundle = { exports: {} as typeof Bundle };
  // The script is one function, which scripts/build/command.js declares.
  script.runInThisContext()(bundle, require, pathToFileURL(SOURCE).href);
  return bundle.exports;
}

/** For the build: keeps the bytecode of every function that has run so far. */
export function saveBytecode(): void {
  if (script) writeFileSync(BYTECODE, script.createCachedData());
}
