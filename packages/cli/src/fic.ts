#!/usr/bin/env node
import manifest from '../../../package.json' with { type: 'json' };

// Scripts ask for the version to see whether fic is there, and loading commander is most of what that would cost.
if (process.argv.length === 3 && process.argv[2] === '--version') console.log(manifest.version);
else await import('./program.js');
