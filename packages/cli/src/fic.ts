#!/usr/bin/env node
import module from 'node:module';
import manifest from '../../../package.json' with { type: 'json' };

// Scripts ask for the version to see whether fic is there, and that needs none of the program.
if (process.argv.length === 3 && process.argv[2] === '--version') console.log(manifest.version);
else {
  // From Node 22.8, this keeps the compiled program for the next run.
  (module as { enableCompileCache?(): unknown }).enableCompileCache?.();
  import('./program.js');
}
