import { preset } from '@fic/ifs-core';
import { Command } from 'commander';
import { describe, expect, it } from 'vitest';
import { declareRender } from '../src/commands/render/flags.js';
import { optionsFor, withMethod } from '../src/commands/render/options.js';
import { unusedByList, unusedFlags } from '../src/commands/render/unused.js';

const declare = () => declareRender(new Command().exitOverride().configureOutput({ writeErr() {} }));
const parse = (args) => declare().parse(args, { from: 'user' }).opts();
const longOf = ([flag]) => declare().options.find((option) => option.attributeName() in flag).long;

async function unused(line) {
  const [name, ...args] = line.split(' ');
  const flags = parse(args);
  const type = flags.output?.split('.')[1] ?? 'png';
  const system = name === 'newton' ? name : preset(name);
  const subject = flags.vVariable ? { systems: [system], variability: 2 } : system;
  const options = withMethod(subject, await optionsFor(flags, type, {}));
  return unusedFlags(flags, subject, options, type).map(longOf).sort().join(' ');
}

describe('a flag of fic render that does nothing is named', () => {
  it.each([
    ['fern --seed 2 --points 9 --gamma 2 --palette ice --antialias 1', ''],
    ['fern --camera 1,2 --max-pixels 9', '--camera --max-pixels'],
    ['fern-3d --camera 1,2', ''],
    ['fern --depth 2 --seed 2 --points 9 --gamma 2 --steps 3', '--gamma --points --seed --steps'],
    ['fern --colour mask --palette ice --gamma 2 --background red', '--gamma --palette'],
    ['fern --method chaos --depth 2 --start disc --outline', '--depth --outline --start'],
    ['fern --start 1,2 --steps 3 --seed 2 --colour time --gamma 2', '--gamma'],
    ['koch --method escape --start 1,2 --seed 2 --depth 3', '--seed --start'],
    ['koch --outline --colour map --antialias 2 --depth 2 --palette ice', '--antialias --colour'],
    ['newton --seed 2 --orbit 1 --depth 9', '--orbit --seed'],
    ['fern --v-variable 2 --seed 2 --depth 9 --orbit 1 --start 1,2', '--orbit --start'],
    ['koch -o a.svg --orbit 1 --antialias 2 --points 9', '--antialias --points'],
    ['koch -o a.svg --start 1,2 --points 9 --gamma 2', '--gamma'],
    ['fern-3d -o a.dat --size 9 --camera 1,2 --seed 2 --start 1,2,3 --orbit 1', '--camera --orbit --size'],
    ['fern-3d -o a.json --palette ice --colour map --camera 1,2 --background red', '--background'],
    ['fern --bits 16 --dpi 300 --frames 9 --salvage', '--frames --salvage'],
    ['fern -o a.svg --bits 16 --dpi 300', '--bits --dpi'],
    ['fern -o a.json --colour time', '--colour'],
    ['fern -o a.ifs --palette ice --view 0,0,1,1', '--palette --view'],
  ])('%s', async (line, wanted) => expect(await unused(line)).toBe(wanted));

  it('with --list, where that is every flag but those that choose and report', () => {
    const { options } = declare();
    const named = unusedByList(Object.fromEntries(options.map((option) => [option.attributeName(), true])));
    const rest = options.filter(({ long, hidden }) => !hidden && !named.map(longOf).includes(long));
    expect(rest.map(({ long }) => long).join(' ')).toBe(
      '--list --name --all --polygon --vertices --ratio --rule --salvage --threads --json --quiet',
    );
  });
});

describe('--vertices', () => {
  it.each([
    [['-1,0 4,0 1/2,3']],
    [['-1,0;4,0;0.5,3']],
    [['(-1, 0), (4, 0), (.5, 3)']],
    [['-1,0,4,0,.5,3']],
    [['-1,0', '4,0', '.5,3']],
  ])('reads %j', (words) => {
    expect(parse(['--vertices', ...words]).vertices).toEqual([
      [-1, 0],
      [4, 0],
      [0.5, 3],
    ]);
  });

  it.each(['', '0,0 1,x', '0,0 1,2,3,4'])('refuses %j', (text) => {
    expect(() => parse(['--vertices', text])).toThrow(/Expected/);
  });
});
