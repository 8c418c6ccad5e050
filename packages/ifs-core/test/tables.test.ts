import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bounds, preset, readSystems, similarityDimension } from '../src/index.js';
import { expectClose, failure } from './support.js';

const TITLES = [...'abcdefp'];
const FERN = preset('fern').maps.map(({ matrix, translation }, i) => [
  ...matrix,
  ...translation,
  preset('fern').weights[i],
]);
const MATRICES = [FERN.map(([a, b, , , e]) => [a, b, e]), FERN.map(([, , c, d, , f]) => [c, d, f])];
const PARTS = ['Stem', 'Ever smaller leaflets', 'Left leaf 1', 'Largest right-hand leaflet'];
const OBJECTS = FERN.map((row) => Object.fromEntries(row.map((value, i) => [TITLES[i], value])));

const join = (rows, gap = ' ') => rows.map((row) => row.join(gap)).join('\n');
const turned = (rows) => rows[0].map((_, i) => rows.map((row) => row[i]));
const headed = (gap, titles = TITLES) => join([titles, ...FERN], gap);
const labelled = (label, titles = TITLES) => [titles, ...FERN.map((row, i) => [label(i), ...row])];
const described = [
  ['w', ...TITLES, 'Portion generated'],
  ...FERN.map((row, i) => [`ƒ${i + 1}`, ...row, PARTS[i]]),
];
const markdown = (rows) =>
  [rows[0], rows[0].map(() => ':---:'), ...rows.slice(1)].map((row) => `| ${row.join(' | ')} |`).join('\n');

function only(text) {
  const entries = readSystems(text);
  expect(entries).toHaveLength(1);
  return entries[0];
}

function rowsOf(text) {
  const { system, error, notes } = only(text);
  expect([error?.message, notes]).toEqual([undefined, []]);
  return system.maps.map(({ matrix, translation }, i) => [...matrix, ...translation, system.weights[i]]);
}

const expectFern = (text) => expectClose(rowsOf(text).flat(), FERN.flat(), 12);

describe('a table gives the fern', () => {
  const percents = FERN.map((row) => row.with(6, Math.round(100 * row[6])));
  it.each(
    Object.entries({
      'from a web page': join(described, '\t'),
      'from a web page, with spaces for tabs': join(described),
      'in Markdown, among prose': `# The fern\n\nx' = a x + b y + e, y' = c x + d y + f\n\n${markdown(described)}\n\nFrom a book of 1988.`,
      'in Markdown with bold titles': markdown([TITLES.map((title) => `**${title}**`), ...FERN]),
      'in Markdown with no titles': markdown([TITLES.map(() => ''), ...FERN]),
      'in LaTeX': `\\begin{tabular}{ccccccc}\n\\hline\n${headed(
        ' & ',
        TITLES.map((title) => `$${title}_{i}$`),
      ).replaceAll('\n', ' \\\\\n')}\n\\end{tabular}`,
      'from a data frame': join(
        labelled((i) => i, ['', ...TITLES]),
        ',',
      ),
      'from a shuffled data frame': join(
        labelled((i) => [7, 2, 9, 0][i], ['', ...TITLES]),
        ';',
      ),
      'from a data frame, backwards': join(
        labelled((i) => i, ['', ...TITLES]).map((row) => row.toReversed()),
        ',',
      ),
      'as JSON in a code fence': `\`\`\`json\n${JSON.stringify(OBJECTS)}\n\`\`\`\n`,
      'from R': join(
        labelled(
          (i) => `"${i + 1}"`,
          TITLES.map((title) => `"${title}"`),
        ),
      ),
      'from R, with commas': join(
        labelled((i) => i + 1),
        ',',
      ),
      'numbered by w': join(labelled((i) => i + 1, ['w', ...TITLES])),
      'numbered by i': join(labelled((i) => i + 1, ['i', ...TITLES])),
      'numbered by #': join(
        labelled((i) => i + 1, ['#', ...TITLES]),
        ',',
      ),
      'numbered by # between spaces': join(labelled((i) => i + 1, ['#', ...TITLES])),
      'labelled by f': join(
        labelled((i) => `f${i}`, ['f', ...TITLES]),
        '\t',
      ),
      'with labels of two words': join(labelled((i) => `Map ${i + 1}`, ['Transformation', ...TITLES])),
      'with labels and no titles': join(labelled((i) => `w${i + 1}:`).slice(1)),
      'with numbers and no titles': join(labelled((i) => i + 1).slice(1)),
      'with quoted text that holds commas': join(
        labelled(() => '"a, ""b"", 3"', ['name', ...TITLES]),
        ',',
      ),
      'with HTML left in its labels': join(
        labelled(() => '<b>leaf</b>&nbsp;', ['name', ...TITLES]),
        ',',
      ),
      'with per cent in the title': join([TITLES.with(6, 'Probability (%)'), ...percents]),
      'with per cent in the cells': join(
        [TITLES, ...percents.map((row) => row.with(6, `${row[6]} %`))],
        '\t',
      ),
      'with w for the weight': headed(',', TITLES.with(6, 'w')),
      'with matrix entries': headed(' ', ['a₁₁', 'a₁₂', 'a₂₁', 'a₂₂', 'b₁', 'b₂', 'pᵢ']),
      'with shifts in words': headed(',', ['m00', 'm01', 'm10', 'm11', 'X shift', 'Y shift', 'Weight']),
      'with decimal commas': headed(';').replaceAll('.', ','),
      'with decimal commas between spaces': headed(' ').replaceAll('.', ','),
      'with tabs doubled to line it up': headed('\t').replaceAll('\t0\t', '\t0\t\t'),
      'with tabs doubled and no titles': join(FERN, '\t').replaceAll('\t0\t', '\t0\t\t'),
      'with titles and rows set apart differently': `${TITLES.join(' ')}\n${join(FERN, ', ')}`,
      'under a title, and over a sum': `Table 3,,,,,,\n${headed(',')}\n,,,,,,\nTotal,,,,,,1\nSource: a book,,,,,,`,
      'under groups, as a spreadsheet saves merged cells': join(
        [
          ['Map', 'Matrix', '', '', '', 'Translation', '', 'Probability'],
          ...labelled((i) => i + 1, ['', ...'abcdef', '']),
        ],
        '\t',
      ),
      'under groups, as a browser copies merged cells': join(
        [['w', 'Matrix', 'Translation', 'p'], ...labelled((i) => i + 1, [...'abcdef'])],
        '\t',
      ),
      'under groups, between spaces': join([
        ['Map', 'Matrix', 'Shift', 'Weight'],
        ...labelled((i) => i + 1, [...'abcdef']),
      ]),
      'under groups, in Markdown': markdown([
        ['Matrix', '', '', '', 'Shift', '', 'p'],
        [...'abcdxy', ''],
        ...FERN,
      ]),
      'under groups, in LaTeX': `\\multicolumn{4}{c}{Matrix} & \\multicolumn{2}{c}{Shift} & \\multirow{2}{*}{p} \\\\ \\cline{1-6}
        ${headed(' & ', [...'abcdef', ''])}`,
      'over a row of units': join([TITLES, ['', '', '', '', 'px', 'px', '%'], ...percents], ','),
      'over a row of descriptions': join(
        [TITLES, ['scale', 'shear', 'shear', 'scale', 'right', 'up', 'odds'], ...FERN],
        ';',
      ),
      'as weights and two matrices': join([
        [4],
        FERN.map((row) => row[6]),
        ...MATRICES.flatMap((rows) => [[4, 3], ...rows]),
      ]),
      'as those, with no sizes': join(
        [FERN.map((row) => row[6]), ['x:'], ...MATRICES[0], ['y:'], ...MATRICES[1]],
        '\t',
      ),
      'under a title of six words': `IFS code for a black fern\n${join(FERN)}`,
      'with comments': `${headed(',').replaceAll('\n', ' ; one, two\n').replace(' ; one, two', '')}\n# 1,2,3,4,5,6,7`,
      'under a commented header': `# ${join(
        [TITLES, ...FERN].map((row) => row.toReversed()),
        ',',
      )}`,
      'within braces': `fern {\n${join([TITLES, ...FERN].map((row) => row.toReversed()))}\n}`,
      'a map to a column': `   set 1  set 2  set 3  set 4\n${join(turned([TITLES, ...FERN]))}`,
      'a map to a column, with labels': join(turned(described), '\t'),
      'a map to a column, numbered': markdown(turned(labelled((i) => i + 1, ['w', ...TITLES]))),
      'as JSON rows': JSON.stringify(FERN),
      'as JSON rows under titles': JSON.stringify(described),
      'as JSON rows within a system': JSON.stringify({ name: 'fern', maps: FERN }),
      'as JSON objects': JSON.stringify(OBJECTS.map((map, i) => ({ part: PARTS[i], ...map }))),
      'as JSON objects within a system': JSON.stringify({ maps: OBJECTS }),
      'as JSON columns': JSON.stringify(
        Object.fromEntries(turned(FERN).map((list, i) => [TITLES[i], { ...list }])),
      ),
      'as a split data frame': JSON.stringify({ columns: TITLES, index: [0, 1, 2, 3], data: FERN }),
    }),
  )('%s', (_, text) => expectFern(text));

  it.each([
    'Source: Barnsley 1988, p. 86.',
    'Source: M. Barnsley, Fractals Everywhere, 2nd ed., Boston, 1993, pp. 86, 87',
    'Barnsley (1988), p. 86',
    '1. Barnsley, M., 1988',
    'Table 3.8.3: 4 maps, 1 fern',
    '* 1, 2 and 3 are rounded',
    'Note\t4 maps',
  ])('above or below %j', (caption) => {
    const tables = [' ', '\t', ',', ';'].flatMap((gap) => [
      headed(gap),
      join(FERN, gap),
      join(turned([TITLES, ...FERN]), gap),
    ]);
    for (const table of [...tables, markdown(described)]) {
      expectFern(`${table}\n${caption}`);
      expectFern(`${caption}\n${table}`);
    }
  });

  it('in any order, letter case and separator, either way round', () => {
    const columns = turned([['Part', ...TITLES], ...FERN.map((row, i) => [`leaf${i}`, ...row])]);
    const orders = fc.shuffledSubarray(columns, { minLength: columns.length });
    const gaps = fc.constantFrom(' ', '   ', '\t', ',', ', ', ';', ' | ');
    fc.assert(
      fc.property(orders, gaps, fc.boolean(), fc.boolean(), (order, gap, turn, upper) => {
        const text = join(turn ? order : turned(order), gap);
        expectFern(upper ? text.toUpperCase() : text);
      }),
    );
  });
});

describe('scales and angles', () => {
  const [cos, sin] = [Math.cos, Math.sin].map((wave) => (degrees) => wave((degrees * Math.PI) / 180));
  const wanted = [0.5 * cos(30), -0.25 * sin(-45), 0.5 * sin(30), 0.25 * cos(-45), 1, 2, 1];

  it.each([
    'r s theta phi e f\n.5 .25 30 -45 1 2',
    'Translations Rotations Scalings\nw h k θ ϕ r s\n1 1 2 30° −45° ½ ¼',
    'scale x,scale y,theta (rad),phi (rad),tx,ty\n50%,25%,0.5235987756,-0.7853981634,1,2',
    'Scale,,Rotation (rad),,Translation,\nx,y,x,y,x,y\n.5,.25,0.5235987756,-0.7853981634,1,2',
    'Scale (%)\t\tRotation\t\t\t\nr\ts\tθ\tφ\te\tf\n50\t25\t30\t-45\t1\t2',
    'Scale Rotation (deg) Translation\nx y x y x y\n.5 .25 30 -45 1 2',
    'r,s,theta,phi,e,f\n%,%,rad,rad,,\n50,25,0.5235987756,-0.7853981634,1,2',
    'scale x  scale y  θ  φ  shift x  shift y\n.5 .25 π/6 -pi/4 1 2',
    '[{"r":0.5,"s":"1/4","theta":30,"phi":-45,"e":1,"f":2}]',
  ])('%j', (text) => expectClose(rowsOf(text)[0], wanted));

  it('need only one scale, and may have roots', () => {
    expectClose(rowsOf('scale angle x y\n1/√2 45 sqrt(3)/4 0')[0], [0.5, -0.5, 0.5, 0.5, 3 ** 0.5 / 4, 0, 1]);
  });
});

describe('tables of other spaces', () => {
  it.each(['a b\n1/3 0\n-1/3 1', 'ratio,shift\n1/3,0\n1/3,2/3'])('a line: %j', (text) => {
    const { system } = only(text);
    expect(bounds(system)).toEqual([0, 0, 1, 0]);
    expect(similarityDimension(system)).toBeCloseTo(0.6309, 4);
  });

  it('space', () => {
    const row = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map((value) => value / 100);
    expect(rowsOf(join([[...'abcdefghijkl'], row].map((cells) => cells.toReversed())))).toEqual([
      [...row, 1],
    ]);
  });
});

it('a shift that looks like a year is a shift', () => {
  expect(rowsOf('scale 1/2 1/2\nshift_x 0 2000\nshift_y 1988 0')[1]).toEqual([0.5, 0, 0, 0.5, 2000, 0, 0.5]);
});

it.each(['1,250.5', '1.250,5', '1\u00a0250,5', "1'250.5"])('thousands may be marked, as in %s', (cell) => {
  expect(rowsOf(`a\tb\tc\td\te\tf\n1/2\t0\t0\t1/2\t${cell}\t0`)[0][4]).toBe(1250.5);
});

it('an empty column may set the matrix apart from the shift', () => {
  expect(rowsOf('.5\t0\t0\t.5\t\t1\t2\n.5\t0\t0\t.5\t\t3\t4')[1]).toEqual([0.5, 0, 0, 0.5, 3, 4, 0.5]);
});

it('a table that is too long to search is not read as plain rows', () => {
  expect(() => readSystems(headed(' ') + '\n; remark'.repeat(5000))).toThrow(failure('too-large', /a table/));
});

it('several tables are several entries', () => {
  const entries = readSystems(`## One\n${markdown(described)}\n\nTwo:\n${headed(' ')}`);
  expect(entries.map(({ name, system }) => `${name} ${system.maps.length}`)).toEqual(['One 4', 'Two 4']);
});

it('a last column with no title is the weights, if they sum to 1', () => {
  const { system, notes } = only(headed(' ', TITLES.slice(0, 6)));
  expect([system.weights, notes.length]).toEqual([preset('fern').weights, 1]);
});

describe('a table is refused by its place', () => {
  const gapped = FERN.with(1, FERN[1].with(4, ''));
  it.each([
    ...['\t', ',', ';', '|'].flatMap((gap) => [
      [join(gapped, gap), /cell on line 2, column 5 is empty/],
      [join([TITLES, ...gapped], gap), /cell on line 3, column 5 is empty/],
      [join(turned([TITLES, ...gapped]), gap), /cell on line 5, column 3 is empty/],
    ]),
    [join(FERN.with(0, FERN[0].with(0, '')), '\t'), /line 1, column 1 is empty/],
    [`x {\n${join(gapped, '\t')}\n}`, /line 3, column 5 is empty/],
    [join([TITLES, ...gapped]), /line 3, column 6 is short of a number/],
    [join([TITLES, ...FERN.map((row) => row.toSpliced(4, 1))]), /line 2, column 6 is short of a number/],
    [`${headed(',')}\n0.5,0`, /line 6, column 2 is short/],
    [`${headed(' ')} 3`, /"3" on line 5, column 8 is under no heading/],
    [headed(' ').replace('0.85', 'O.85'), /line 3, column \d/],
    [headed(',').replace('0.04', '#REF!'), /"#REF!" on line 3, column 2 is not a number/],
    [headed(',', TITLES.with(6, 'q')), /"q" on line 1, column 7 is not understood/],
    [headed(' ', TITLES.with(5, 'g')), /"g" on line 1, column 6 is not understood/],
    [headed(' ', TITLES.with(5, 'e')), /"e" on line 1, column 6 repeats/],
    [headed(' ', ['uno', 'dos', 'tres', 'cuatro', 'cinco', 'seis', 'siete']), /"uno" on line 1, column 1/],
    [headed(',', [0, 1, 2, 3, 4, 5, 6]), /"0" on line 1, column 1 is not understood/],
    ['a,b,c,,d,e,f\n.5,0,0,7,.5,1,0', /line 1, column 4 is not understood/],
    [`${headed(' ')}\n.5 O O .5 l O .1`, /line 6, column 2/],
    ['f1\t.5\t0\t0\t.5\t\t1\t.5\nf2\t.5\t0\t0\t.5\t\t2\t.5', /line 1, column 6 is empty/],
    ['2\n.5 .5\n2 3\n.5 0 0\n.5 0 .5\n2 3\n0 .5 0', /two matrices .* 2 rows of 3/],
    [join([TITLES, TITLES.map(() => '#REF!'), ...FERN], ','), /"#REF!" on line 2/],
    [
      join([['name', ...TITLES], ['stem', ...TITLES.map(() => '')], ...labelled(() => 'leaf').slice(1)], ','),
      /line 2, column 2 is empty/,
    ],
    [`${headed(' ')}\nSource .5 0 0 .5 1988`, /line 6/],
    ['a b c d e\n.5 0 0 .5 1', /line 1, column 5, lack f/],
    ['r theta e f\n.5 0.785 0 0\n.5 2.356 1 0', /line 1, column 2 may be radians/],
    ['a\tb\tc\td\te\tf\n.5\t0\t0\t.5\t1,250\t0', /"1,250" on line 2, column 5/],
    [JSON.stringify(FERN.with(1, FERN[1].with(2, null))), /"null" in row 2, column 3/],
    [JSON.stringify(FERN.with(1, [1, 2])), /map 2 has 2 entries/],
    [JSON.stringify(OBJECTS.with(2, { ...OBJECTS[2], e: undefined })), /"e" of map 3 is empty/],
    [JSON.stringify(OBJECTS.map((map) => ({ ...map, q: 5 }))), /"q" among the keys/],
    ...['scale', 'shear', 'rotation', 'translation', 'weight'].map((key) => [
      JSON.stringify({ maps: [{ scale: 0.5, [key]: null }] }),
      new RegExp(`map 1's ${key} must be`),
    ]),
  ])('%#: %j', (text, message) => expect(only(text).error).toEqual(failure('syntax', message)));
});
