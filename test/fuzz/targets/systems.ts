import { deepStrictEqual } from 'node:assert';
import { encode } from 'fast-png';
import {
  embedSystems,
  IfsError,
  polygonGame,
  preset,
  readSystems,
  render,
  writeIfs,
  writeJson,
} from '../../../packages/ifs-core/src/index.js';
import { randomSource } from '../mutate.js';

const isRefusal = (error) => error instanceof IfsError;
const NUMBERS = ['0', '1', '-1', '1e15', '1e-300', '1e999', '0.99999', '-0', '9'.repeat(400)];
const text = (...files) => files.map((file) => Buffer.from(file));

/** Whatever reads must come back the same when written, and must draw or be refused by name. */
async function run(bytes) {
  const entries = readSystems(bytes);
  const { system } = entries.findLast((entry) => entry.system) ?? {};
  if (!system) throw entries[0].error;
  const numbers = ({ maps, weights }) => JSON.stringify({ maps, weights });
  for (const write of system.moves ? [writeJson] : [writeJson, writeIfs]) {
    deepStrictEqual(
      readSystems(write(system)).map((entry) => entry.error?.message ?? numbers(entry.system)),
      [numbers(system)],
    );
  }
  // Drawing costs a hundred times as much as reading, so only some cases get it.
  if (bytes.length % 16 !== 0) return;
  const { view } = await render(system, { size: 8, points: 200 });
  if (!view.every(Number.isFinite)) throw new Error(`the view is ${view}`);
}

export const ifs = {
  samples: () => [
    ...text(
      writeIfs(preset('fern'), 'a comment') + writeIfs(preset('cantor')),
      writeIfs(preset('fern-3d')),
      '.5 0 0 .5 0 0\r\n1/2, 0, 0, 1/2, 5e-1, −1\r\n\x1a',
      'a name\n{ 0,5 0 0 0,5 0 0 0,5  0,5 0 0 0,5 1 0 0,5 }\n}',
    ),
    Buffer.from(`\ufeff${writeIfs(preset('dragon'))}`, 'utf16le'),
  ],
  tokens: [...NUMBERS, '{', '}', ';', '(3D)', ',', '/', '\n', '\r', ' ', '−', '%', '#', '"', '['],
  run,
  isRefusal,
};

export const table = {
  samples: () =>
    text(
      'w\ta\tb\te\tc\td\tf\tp (%)\tPart\nf1\t.5\t0\t0\t0\t.5\t0\t40\tleft\nf2\t.5\t0\t1\t0\t.5\t0\t60\tthe right',
      ',a,b,c,d,e,f\r\n0,"0,5",0,0,"0,5",0,0\r\n1,1/2,0,0,½,1,0\r\nTotal,,,,,,',
      '| r | s | θ | φ | e | f |\n|--|--|--|--|--|--|\n| .5 | .5 | 30° | π/6 | 0 | √3/4 |',
      'Map,Scale,,Shift,,p\n,x,y,x,y,\n1,.5,.5,0,0,.5\n2,.5,.5,1,0,.5\nSource: a book of 1988, p. 86.',
      '2\n.5 .5\n2 3\n.5 0 0\n.5 0 .5\n2 3\n0 .5 0\n0 .5 0',
      '  set 1  set 2\na .5 .5\nb 0 0\nc 0 0\nd .5 .5\ne 0 1\nf 0 0',
      'Title\nMap 1 .5 0 0 .5 0 0\nMap 2 .5 0 0 .5 1 0\nMap 3 .5 0 0 .5 0 1',
      '\\begin{tabular}{cc}\n$a_{i}$ & $b$ \\\\\n\\frac{1}{3} & 0 \\\\\n\\end{tabular}',
    ),
  tokens: [...NUMBERS, ...'\t\n,;|&"#%°={} ', ' w ', ' a ', 'theta (rad)', 'scale x', '√', 'π'],
  run,
  isRefusal,
};

const PNG = encode({ width: 1, height: 1, channels: 1, data: Uint8Array.of(0) });

export const systemInPng = {
  samples: () =>
    [['cantor'], ['dragon', 'levy']].map((names) => Buffer.from(embedSystems(PNG, names.map(preset)))),
  tokens: ['iTXt', 'tEXt', 'zTXt', 'IEND', 'fic-ifs\0', '\0\0\0\0'],
  run,
  isRefusal,
};

export const json = {
  samples: () =>
    text(
      writeJson(preset('fern')),
      writeJson(preset('fern-3d')),
      writeJson(polygonGame(3, { rule: 'no-repeat' })),
      '[{"maps":[{"scale":[0.5,0.4],"shear":0.1,"rotation":30,"translation":[1,0]},{"scale":0.5}]}]',
      '{"maps":[[0.5,0,0,0.5,0,0,0.5],[0.5,0,0,0.5,1,0,0.5]]}',
      '[["part","r","theta","e","f"],["left",0.5,30,0,0],["right","1/2",-30,1,0]]',
      '[{"a":0.5,"b":0,"c":0,"d":0.5,"e":0,"f":0,"p":0.4},{"a":0.5,"b":0,"c":0,"d":0.5,"e":1,"f":0,"p":0.6}]',
      '{"scale":[0.3,0.3],"shift":{"0":0,"1":1}}',
    ),
  tokens: [
    ...NUMBERS,
    'null',
    'true',
    '[]',
    '{}',
    '""',
    ',0',
    '"__proto__":0,',
    '"scale":1,',
    '"version":2,',
    '\\ud800',
  ],
  run,
  isRefusal,
};

const VALUES = [
  null,
  true,
  '',
  'x',
  0,
  1,
  -1,
  0.5,
  2,
  1e15,
  1e-300,
  [],
  {},
  [0, 0],
  [1, 1, 1],
  [
    [1, 0],
    [0, 1],
  ],
];

const samples = json.samples();

/** Few changes of bytes leave JSON valid. These change, drop or repeat its values, to get past the syntax. */
export const jsonValues = {
  ...json,
  mend(bytes) {
    const random = randomSource(bytes);
    const change = (_, value) => {
      const roll = random(120);
      if (roll === 0) return structuredClone(VALUES[random(VALUES.length)]);
      if (roll === 1) return Array.isArray(value) ? [...value, value[0]] : undefined;
      return roll < 12 && typeof value === 'number' ? value * (random(9) - 4) : value;
    };
    return Buffer.from(JSON.stringify(JSON.parse(samples[random(samples.length)]), change) ?? '');
  },
};
