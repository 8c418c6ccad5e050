import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The bundles hold other people's packages, whose licences must travel with them. */
export function licencesOf(sources) {
  const folders = new Set(sources.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `== ${folder.split('node_modules/').pop()} ==\n\n${readFileSync(join(folder, name))}`),
  );
  return notices.sort().join('\n\n');
}
