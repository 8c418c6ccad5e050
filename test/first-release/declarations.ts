// Gathers a build's public declarations, and all that they mention, into one file without comments.
import { join } from 'node:path';
import ts from 'typescript';

/** A worker passes these on unread, so what they hold was never promised. */
const OPAQUE = ['Job', 'JobResult'];

export function declarationsOf(dist, library) {
  const entry = join(dist, `types/${library}/src/index.d.ts`);
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));

  const symbols = new Set(exported.map(resolve));
  const mention = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && statementsOf(resolve(symbol)).length > 0) symbols.add(resolve(symbol));
    ts.forEachChild(node, mention);
  };
  const lines = [];
  for (const symbol of symbols) {
    if (OPAQUE.includes(symbol.name)) {
      lines.push(`type ${symbol.name} = any;`);
      continue;
    }
    for (const statement of statementsOf(symbol)) {
      mention(statement);
      const text = printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
      lines.push(text.replace(/^export /, '').replace(/\n\s*/g, ' '));
    }
  }
  return `${lines.join('\n')}\nexport { ${exported.map(({ name }) => name).join(', ')} };\n`;
}

/** The top-level statements that declare a symbol. */
const statementsOf = ({ declarations = [] }) =>
  declarations
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent));
