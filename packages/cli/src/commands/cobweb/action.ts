import { cobweb, cobwebSvg } from '@fic/ifs-core';
import { figure, labelled } from '../../attractors/figures.js';
import { checkOutput, outputName, outputType, writeOutput } from '../../io/output.js';
import { Reporter } from '../../terminal/report.js';
import { plural } from '../../terminal/text.js';
import type { CobwebFlags } from './flags.js';

export async function run(flags: CobwebFlags): Promise<void> {
  const output = flags.output ?? (flags.json ? undefined : 'cobweb.svg');
  const report = new Reporter(flags, [output]);
  if (output === undefined) report.ignored({ force: flags.force }, 'where no file is written');
  const web = cobweb({ map: flags.map, parameter: flags.parameter, from: flags.from, steps: flags.steps });
  if (output !== undefined) {
    outputType(output, ['svg']);
    checkOutput(output, { derived: !flags.output, force: flags.force, text: true });
    await writeOutput(output, cobwebSvg(web));
  }
  const steps = plural(web.orbit.length - 1, 'step');
  if (web.escaped) report.note(`the orbit runs off to infinity, so it was stopped after ${steps}`);
  if (web.sureSteps !== undefined)
    report.note(
      `after ${plural(web.sureSteps, 'step')} rounding shows, and the rest is only like the true orbit`,
    );
  report.result({ output, ...web }, [
    `${outputName(output ?? '-')}: the ${web.map} map at ${web.parameter}`,
    ...labelled([
      ['orbit', `from ${web.from} to ${figure(web.orbit[web.orbit.length - 1])} in ${steps}`],
      ...(web.cycle ? [['cycle', cycleText(web.cycle)]] : []),
      ...web.fixedPoints.map(({ x, slope, stability }) => [
        'fixed point',
        `${figure(x)}, ${stability}, slope ${figure(slope)}`,
      ]),
    ]),
  ]);
}

const MOST_LISTED = 8;

function cycleText(cycle: readonly number[]): string {
  if (cycle.length === 1) return `stays at ${figure(cycle[0])}`;
  const listed = cycle.slice(0, MOST_LISTED).map((x) => figure(x));
  return `period ${cycle.length}: ${listed.join(', ')}${cycle.length > MOST_LISTED ? ', …' : ''}`;
}
