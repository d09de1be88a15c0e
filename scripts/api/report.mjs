// The text of an API report: built declarations in order of name, without comments or private members.
import { dirname, resolve, sep } from "node:path";
import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const byName = ([a], [b]) => (a < b ? -1 : Number(a > b));

/** A private constructor stays, since it is what forbids `new`. */
const isHidden = (node) =>
  ts.isClassElement(node) &&
  !ts.isConstructorDeclaration(node) &&
  ((node.name && ts.isPrivateIdentifier(node.name)) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);

function print(declaration) {
  const dropHidden = (context) => (top) =>
    ts.visitEachChild(top, (node) => (isHidden(node) ? undefined : node), context);
  const [shown] = ts.transform(declaration, [dropHidden]).transformed;
  const text = printer.printNode(ts.EmitHint.Unspecified, shown, declaration.getSourceFile());
  return (ts.isVariableDeclaration(declaration) ? `const ${text};` : text)
    .replace(/^(export )?(declare )?/, "")
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));
}

const isTopLevel = (node) => ts.isSourceFile(ts.isVariableDeclaration(node) ? node.parent.parent.parent : node.parent);

/** Whether a name on the way from an export to its declaration is exported or imported as a type alone. */
function isTypeOnly(checker, symbol) {
  if (!(symbol.flags & ts.SymbolFlags.Alias)) return false;
  return (
    symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration) ||
    isTypeOnly(checker, checker.getImmediateAliasedSymbol(symbol))
  );
}

function report(program, { specifier, file }) {
  const checker = program.getTypeChecker();
  const targetOf = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const isOwn = (node) => resolve(node.getSourceFile().fileName).startsWith(dirname(file) + sep);
  const ownDeclarations = (symbol) => (symbol.declarations ?? []).filter((node) => isOwn(node) && isTopLevel(node));

  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const exported = new Set(exports.map(targetOf));
  // A type that an export mentions is part of the API too, though it cannot be imported.
  const reached = new Set(exported);
  const follow = (node) => {
    if (isHidden(node)) return;
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && ownDeclarations(targetOf(symbol)).length) reached.add(targetOf(symbol));
    ts.forEachChild(node, follow);
  };
  for (const symbol of reached) ownDeclarations(symbol).forEach(follow);

  function exportLines(symbol) {
    const target = targetOf(symbol);
    const remarks = [
      ...(target.name === symbol.name ? [] : [`// Exported as ${symbol.name}.`]),
      ...(target.flags & ts.SymbolFlags.Value && isTypeOnly(checker, symbol) ? ["// Exported as a type alone."] : []),
    ];
    const own = ownDeclarations(target).map((node) => `export ${print(node)}`);
    return [...remarks, ...(own.length ? own : [`export { ${target.name} }; // From another package.`])];
  }
  const section = (symbols, linesOf) =>
    symbols
      .map((symbol) => [symbol.name, linesOf(symbol)])
      .sort(byName)
      .flatMap(([, lines]) => lines);

  const others = [...reached].filter((symbol) => !exported.has(symbol));
  return [
    `// The API of ${specifier}, as written by \`npm run api:update\`.`,
    "",
    ...section(exports, exportLines),
    ...(others.length ? ["", "// Mentioned above, but not exported.", ""] : []),
    ...section(others, (symbol) => ownDeclarations(symbol).map(print)),
    "",
  ].join("\n");
}

/** The report of each entry point, given its `specifier` and the `file` of its declarations. */
export function reports(entries) {
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    options,
  );
  return entries.map((entry) => report(program, entry));
}
