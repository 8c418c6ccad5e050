#!/usr/bin/env node
import manifest from '../../../../package.json' with { type: 'json' };
import { loadBundle } from './load.js';

// Scripts ask for the version to see whether fic is there, and that needs none of the program.
if (process.argv.length === 3 && process.argv[2] === '--version') console.log(manifest.version);
else loadBundle().runCommand();
