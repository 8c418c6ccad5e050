// A program that compiled against the first release's declarations compiles against those in dist/.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

const LIBRARIES = ['codec', 'ifs-core'];
const here = (name) => resolve('test/first-release', name).replaceAll('\\', '/');

const sources = new Map(
  LIBRARIES.map((library) => [
    here(`${library}.ts`),
    `import * as first from './recorded/${library}.js';
     import * as today from '../../dist/types/${library}/src/index.js';
     export const standIn: typeof first = today;`,
  ]),
);
// The one result that has new values: the chroma planes of format 2.
sources.set(
  here('recorded/codec.d.ts'),
  readFileSync(here('recorded/codec.d.ts'), 'utf8').replace("'luma'", "'luma' | 'yellow-blue' | 'red-green'"),
);
sources.set(here('platform.d.ts'), 'interface AbortSignal { readonly aborted: boolean }');

const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] };
const host = ts.createCompilerHost(options);
host.readFile = (name) => sources.get(name) ?? ts.sys.readFile(name);
const program = ts.createProgram([...sources.keys()], options, host);
const checker = program.getTypeChecker();

/** The path of every field in a type, in its arguments and in its results. */
function fieldsOf(type, path, outer = []) {
  if (outer.includes(type)) return [];
  const within = (inner, step) => fieldsOf(inner, path + step, [...outer, type]);
  if (type.isUnionOrIntersection()) return type.types.flatMap((member) => within(member, ''));
  if (!(type.flags & ts.TypeFlags.Object)) return [];
  const isOurs = ({ declarations = [] }) =>
    declarations.some((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile()));
  return [
    ...(type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []).flatMap((item) =>
      within(item, ''),
    ),
    ...type
      .getCallSignatures()
      .flatMap((call) => [
        ...call.parameters.flatMap((given, i) => within(checker.getTypeOfSymbol(given), `(${i})`)),
        ...within(call.getReturnType(), '()'),
      ]),
    ...type
      .getProperties()
      .filter(isOurs)
      .flatMap((field) => [
        `${path}.${field.name}`,
        ...within(checker.getTypeOfSymbol(field), `.${field.name}`),
      ]),
  ];
}

/** The type of each export that an import statement can reach, by name. */
const typesOf = ({ moduleSpecifier }) =>
  new Map(
    checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)).map((alias) => {
      const symbol = checker.getAliasedSymbol(alias);
      const isType = symbol.flags & ts.SymbolFlags.Type;
      return [alias.name, isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol)];
    }),
  );

const surfaceOf = (types) => [...types].flatMap(([name, type]) => [name, ...fieldsOf(type, name)]);

/** Results that have gained a field or a value. docs/upgrading.md must name each. */
const GROWN = {
  codec: [
    'BlockMap',
    'Comparison',
    'Decoded',
    'Encoded',
    'Inspection',
    'PlaneMaps',
    'RangeBlock',
    'SymbolKind',
  ],
  'ifs-core': ['Analysis'],
};

describe.each(LIBRARIES)('the declarations of fic/%s', (library) => {
  const file = program.getSourceFile(here(`${library}.ts`));
  const [first, today] = file.statements.slice(0, 2).map(typesOf);

  it('take every argument that they took, and give every result', () => {
    const recorded = program.getSourceFile(here(`recorded/${library}.d.ts`));
    const faults = [file, recorded].flatMap((source) => program.getSemanticDiagnostics(source));
    expect(ts.formatDiagnostics(faults, host)).toBe('');
  });

  // An optional field can go without breaking the assignment above.
  it('have lost no type and no field', () => {
    const [before, after] = [first, today].map(surfaceOf);
    expect(before).toContain(library === 'codec' ? 'decode(1).crop.x' : 'render().depth');
    expect(before.filter((path) => !after.includes(path))).toEqual([]);
  });

  it('take the values that a program built itself, and add no case to its switches', () => {
    const changed = [...first].filter(([name, was]) => {
      // Generic types cannot be compared bare, and functions are held above.
      if (was.typeParameters || was.getCallSignatures().length > 0) return false;
      const now = today.get(name);
      return (
        !checker.isTypeAssignableTo(was, now) || (was.isUnion() && !checker.isTypeAssignableTo(now, was))
      );
    });
    expect(changed.map(([name]) => name).sort()).toEqual(GROWN[library]);
    for (const name of GROWN[library])
      expect(readFileSync('docs/upgrading.md', 'utf8')).toContain(`\`${name}\``);
  });
});

it('gives no typed array a type argument, which TypeScript before 5.7 refuses', () => {
  const ours = program.getSourceFiles().filter(({ fileName }) => fileName.includes('/dist/types/'));
  expect(ours).not.toEqual([]);
  expect(ours.flatMap(({ text }) => text.match(/\w*\d\w*Array<.*/g) ?? [])).toEqual([]);
});
