// A target is an object with:
//   samples()         valid files to start from
//   tokens            optional words of the format, to splice in
//   mend(bytes)       optional repair after mutation, such as a new checksum
//   quickCases        optional number of cases for the test suite, where a case is slow
//   run(bytes)        parses, and throws if what comes out is wrong
//   isRefusal(error)  whether an error is the parser's own typed one
import { Worker } from 'node:worker_threads';
import { mutate, randomSource } from './mutate.js';

const HANG_MS = 20_000;
const MAX_GROWTH_BYTES = 500e6;

/** A hung parser never gives this thread back, so another one names the case and ends the process. */
const WATCHDOG = `
  const { name, current } = require('node:worker_threads').workerData;
  let seen;
  setInterval(() => {
    if (seen === current[0]) {
      require('node:fs').writeSync(2, name + ', case ' + seen + ': it hangs\\n');
      process.kill(process.pid, 'SIGKILL');
    }
    seen = current[0];
  }, ${HANG_MS});`;

/** Runs numbered cases, each of which depends only on `name`, the seed and its number. */
export async function fuzz(name, target, { cases, seed = 1, from = 0 }) {
  const samples = await target.samples();
  for (const sample of samples) await target.run(sample);

  const current = new Int32Array(new SharedArrayBuffer(4));
  const watchdog = new Worker(WATCHDOG, { eval: true, execArgv: [], workerData: { name, current } });
  const outcome = { accepted: 0, refused: 0, findings: [] };
  let memoryLimit = process.memoryUsage.rss() + MAX_GROWTH_BYTES;
  for (let index = from; index < from + cases; index++) {
    Atomics.store(current, 0, index);
    const mutant = mutate(samples, target.tokens ?? [], randomSource(`${name} ${seed} ${index}`));
    const bytes = target.mend?.(mutant) ?? mutant;
    try {
      await target.run(bytes);
      outcome.accepted++;
    } catch (error) {
      if (target.isRefusal(error)) outcome.refused++;
      else outcome.findings.push({ index, bytes, error });
    }
    const memory = process.memoryUsage.rss();
    if (memory > memoryLimit) {
      outcome.findings.push({ index, bytes, error: new Error(`memory grew to ${memory} bytes`) });
      memoryLimit = memory + MAX_GROWTH_BYTES;
    }
  }
  await watchdog.terminate();
  return outcome;
}
