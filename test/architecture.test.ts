// Holds the directions of dependency that docs/architecture.md describes.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

/** Every import in the packages' source, with relative ones resolved to `package/src/…`. */
const imports = [
  'ifs-core/src',
  'ifs-core/assembly',
  'codec/src',
  'codec/assembly',
  'images/src',
  'node/src',
  'cli/src',
  'studio/src',
  'web/src',
].flatMap((folder) =>
  readdirSync(`packages/${folder}`, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => posix.join(folder, name.replaceAll('\\', '/')))
    .flatMap((from) => {
      const source = readFileSync(`packages/${from}`, 'utf8');
      const imported = ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName);
      const required = [...source.matchAll(/createRequire\(.*\)\('(.*)'\)/g)].map(([, name]) => name);
      return [...imported, ...required].map((name) => ({
        from,
        to: name.startsWith('.') ? posix.join(posix.dirname(from), name) : name,
      }));
    }),
);

function importsFrom(pattern) {
  const found = imports.filter(({ from }) => pattern.test(from));
  expect(found).not.toHaveLength(0);
  return found;
}

describe('dependencies', () => {
  it.each([
    [
      'ifs-core uses only a checksum and a text decoder',
      /^ifs-core\/(?!src\/flame\/)/,
      /^(ifs-core\/(?!src\/flame\/)|crc-32$|@exodus\/bytes\/)/,
    ],
    ['flames use ifs-core and an XML parser', /^ifs-core\/src\/flame\//, /^(ifs-core\/|htmlparser2$)/],
    ['the web element uses the libraries', /^web\//, /^(web\/|@fic\/(codec|ifs-core))/],
    ['the codec uses ifs-core and a checksum', /^codec\//, /^(codec\/|@fic\/ifs-core|crc-32$)/],
  ])('%s', (_, from, allowed) => {
    expect(importsFrom(from).filter(({ to }) => !allowed.test(to))).toEqual([]);
  });

  it.each([
    ['the command uses only what the libraries export', /^cli\//, /^(codec|ifs-core|images|node|studio)\//],
    [
      'the library for files knows nothing of the command',
      /^node\//,
      /^((cli|codec|ifs-core|images)\/|commander$)/,
    ],
    ['the image files know nothing of the command', /^images\//, /^(cli\/|codec\/|ifs-core\/|node:fs)/],
    ['the studio uses only what the libraries export', /^studio\//, /^(codec\/|ifs-core\/|cli\/|node:)/],
    [
      'only the entries of the codec reach an encoder',
      /^codec\/(?!.*\/encoder\/|src\/(encode|encode-options|index|internal|jobs)\.|assembly\/modules\/\w+-encoder\.)/,
      /\/encoder\//,
    ],
    [
      'the container knows no coder',
      /^codec\/src\/container\//,
      /\/(adaptive|classic|lossless|tiles|zoom)\//,
    ],
    [
      'what the coders share names neither',
      /^codec\/src\/(tiles|zoom|rate|draw)\b/,
      /\/(adaptive|classic)\//,
    ],
    ['the classic coder does not use the adaptive one', /^codec\/\w+\/classic\//, /\/adaptive\//],
    ['the adaptive coder does not use the classic one', /^codec\/\w+\/adaptive\//, /\/classic\//],
    ['the bitstream knows nothing of pictures', /^codec\/assembly\/adaptive\/bitstream\//, /\/decoder\//],
    ["the studio's workers know nothing of the page", /^studio\/src\/(worker|shared)\//, /\/client\//],
  ])('%s', (_, from, forbidden) => {
    expect(importsFrom(from).filter(({ to }) => forbidden.test(to))).toEqual([]);
  });
});

describe('manifests', () => {
  const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const root = manifestOf('.');
  const folders = readdirSync('packages');

  it.each(folders)('%s declares just what it imports', (folder) => {
    const { dependencies, devDependencies } = manifestOf(`packages/${folder}`);
    const imported = imports
      .filter(({ from, to }) => from.startsWith(`${folder}/`) && !to.startsWith(`${folder}/`))
      .map(({ to }) => /^(@[^/]+\/)?[^/]+/.exec(to)[0])
      .filter((name) => !name.startsWith('node:') && name !== '..');
    expect(Object.keys({ ...dependencies, ...devDependencies }).sort()).toEqual(
      [...new Set(imported)].sort(),
    );
  });

  const declared = (kind) =>
    folders
      .flatMap((folder) => Object.entries(manifestOf(`packages/${folder}`)[kind] ?? {}))
      .filter(([name]) => !name.startsWith('@fic/'));

  it("have the root install the packages' dependencies and no others, at their versions", () => {
    expect(new Set(declared('dependencies').map(String))).toEqual(
      new Set(Object.entries(root.dependencies).map(String)),
    );
  });

  it('have the root list what the build bundles, since an install from git builds with npm', () => {
    expect(
      declared('devDependencies').filter(([name, range]) => root.devDependencies[name] !== range),
    ).toEqual([]);
  });
});

/** An import, as one between two neighbours in a folder: the files, or the subfolders that hold them. */
function betweenNeighbours({ from, to }) {
  const [source, target] = [from, to].map((path) => path.replace(/\.[jt]sx?$/, '').split(/(?<=\/)/));
  const depth = source.findIndex((part, index) => part !== target[index]) + 1;
  return [source, target].map((parts) => parts.slice(0, depth).join(''));
}

function findCircles(list) {
  const graph = new Map();
  for (const [from, to] of list.map(betweenNeighbours)) graph.set(from, new Set(graph.get(from)).add(to));
  const circles = [];
  const seen = new Set();
  const visit = (node, trail) => {
    if (trail.includes(node)) circles.push([...trail.slice(trail.indexOf(node)), node].join(' → '));
    if (seen.has(node)) return;
    seen.add(node);
    for (const next of graph.get(node) ?? []) visit(next, [...trail, node]);
  };
  for (const node of graph.keys()) visit(node, []);
  return circles;
}

describe('a circle of imports', () => {
  it('is found between files, and between folders whose files form none', () => {
    const circlesOf = (...pairs) => findCircles(pairs.map(([from, to]) => ({ from, to })));
    expect(circlesOf(['a/x.ts', 'a/y.js'], ['a/y.ts', 'a/x.js'])).toEqual(['a/x → a/y → a/x']);
    expect(circlesOf(['a/x.ts', 'b/x.js'], ['b/y.ts', 'a/y.js'])).toEqual(['a/ → b/ → a/']);
  });

  it('is in no package, even by types or by import()', () => {
    expect(findCircles(imports)).toEqual([]);
  });
});
