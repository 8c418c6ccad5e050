import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The text of each flame in a folder, at quality 100, under the name FILE-NUMBER. */
export function flamesIn(folder: string, pattern: string): [name: string, text: string][] {
  return readdirSync(folder)
    .filter((file) => /\.flam[e3]$/.test(file))
    .flatMap((file) =>
      (readFileSync(join(folder, file), 'utf8').match(/<flame\s[\s\S]*?<\/flame>/g) ?? []).map(
        (text, i): [string, string] => [`${file}-${i + 1}`, text],
      ),
    )
    .filter(([name]) => new RegExp(pattern).test(name))
    .map(([name, text]) => [name, forBoth(text)]);
}

/**
 * A text that means the same to both programs. flam3 heeds no `version` and no curves, knows Möbius maps only in
 * lower case, and chooses a missing palette at random.
 */
function forBoth(flame: string): string {
  const palette = /<color|<palette| palette=/.test(flame) ? '' : ' palette="15"';
  const text = flame
    .replace(
      / (quality|temporal_samples|interpolation|version|curves|(overall|red|green|blue)_curve)="[^"]*"/g,
      '',
    )
    .replace('<flame', `<flame quality="100" temporal_samples="1"${palette}`)
    .replace(/ Mobius\w*=/g, (name) => name.toLowerCase());
  // It also passes over the variations that it lacks, and names them as it reads.
  const { stderr, error } = spawnSync('flam3-render', {
    input: text,
    env: { ...process.env, out: '/dev/null', ss: '0.01', qs: '0.01' },
  });
  if (error) throw new Error('flam3-render failed; install flam3-utils');
  const lacking = new Set(String(stderr).match(/(?<=unrecognized variation )\w+/g));
  return text.replace(/<(final)?xform[^>]*>/g, (tag) =>
    tag.replace(/ (\w+)="[^"]*"/g, (all, name) => (lacking.has(name) ? '' : all)),
  );
}
