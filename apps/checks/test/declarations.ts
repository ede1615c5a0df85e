import type { Node } from 'typescript';
import { PUBLIC_ENTRIES } from './entries.js';
import { ts } from './typescript.js';

const program = ts.createProgram(
  PUBLIC_ENTRIES.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

const isOpaque = (node) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'opaque');

/** The declarations of other people's packages that the entry points bring in. */
export const FOREIGN_FILES = program
  .getSourceFiles()
  .filter((file) => !program.isSourceFileDefaultLibrary(file))
  .map(({ fileName }) => fileName)
  .filter((name) => name.includes('node_modules'));

export function exportsOf(file: string) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return checker.getExportsOfModule(module).map((exported) => ({
    name: exported.name,
    symbol: resolved(exported),
    comment: ts.displayPartsToString(resolved(exported).getDocumentationComment(checker)),
  }));
}

/** The keys of an exported interface, with those that it inherits. */
export function keysOf(symbol): string[] {
  return checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .map(({ name }) => name);
}

/** The declarations of these symbols and of all the types of ours that they mention. */
export function declarationsFrom(symbols): string[] {
  const statements = new Set<Node>();
  const add = (symbol) => {
    for (const node of symbol?.declarations ?? []) {
      const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
      const isOurs = !node.getSourceFile().fileName.includes('node_modules');
      const { parent } = statement;
      const isTopLevel = parent && (ts.isSourceFile(parent) || ts.isModuleBlock(parent));
      if (isOurs && isTopLevel) statements.add(statement);
    }
  };
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) add(resolved(symbol));
    ts.forEachChild(node, visit);
  };
  symbols.forEach(add);
  // A set's loop also reaches what is added on the way.
  for (const statement of statements) if (!isOpaque(statement)) visit(statement);
  return [...statements]
    .map((node) =>
      isOpaque(node)
        ? `opaque ${node.name.text}`
        : printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
    )
    .map((text) => text.replace(/^ *private .*\n/gm, ''))
    .map((text) => text.replace(/^export /, '').replace(/import\("[^"]*"\)\./g, ''))
    .sort();
}
