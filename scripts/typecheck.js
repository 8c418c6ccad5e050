// Each package is checked on its own, since each sees a different platform: none, Node or the DOM.
import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

for (const project of [...readdirSync('packages').map((name) => `packages/${name}`), '.']) {
  execSync(`tsc --project ${project}`, { stdio: 'inherit' });
}
