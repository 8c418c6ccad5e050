// The long run: npm run fuzz -- [TARGET…] [--cases 100000] [--seed 1] [--from 0]
import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { fuzz } from './harness.js';
import { targets } from './targets/index.js';

const FINDINGS_KEPT = 10;

const number = (fallback) => ({ type: 'string', default: String(fallback) });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { cases: number(100_000), seed: number(1), from: number(0) },
});
const options = { cases: Number(values.cases), seed: Number(values.seed), from: Number(values.from) };
if (!Object.values(options).every(Number.isInteger) || positionals.some((name) => !targets[name])) {
  console.error(
    `Usage: npm run fuzz -- [${Object.keys(targets).join('|')}]… [--cases N] [--seed N] [--from N]`,
  );
  process.exit(2);
}

for (const name of positionals.length > 0 ? positionals : Object.keys(targets)) {
  const { accepted, refused, findings } = await fuzz(name, targets[name], options);
  console.log(`${name}: ${accepted} read, ${refused} refused, ${findings.length} findings`);
  for (const { index, bytes, error } of findings.slice(0, FINDINGS_KEPT)) {
    const file = `out/fuzz/${name}-${options.seed}-${index}`;
    mkdirSync('out/fuzz', { recursive: true });
    writeFileSync(file, bytes);
    console.log(`  ${file}: ${error}`);
    process.exitCode = 1;
  }
}
