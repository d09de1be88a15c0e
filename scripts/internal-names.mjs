// Finds the member names that only one package's own code can see, and so its build may change.
import { join } from "node:path";
import ts from "typescript";
import { root } from "./workspace.mjs";

function walk(node, visit) {
  if (visit(node) !== false) ts.forEachChild(node, (child) => void walk(child, visit));
}

const isPrivate = (node) =>
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0 ||
  (node.name && ts.isPrivateIdentifier(node.name));
const isOfClass = (node) => ts.isClassElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);

const isForeign = (type) =>
  ts.isInterfaceDeclaration(type) ? type.name.text.startsWith("Foreign") : !!ts.findAncestor(type, ts.isAsExpression);

/** The identifier, if `node` declares or uses a member by one. */
function memberName(node) {
  const isBound = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent);
  const isMember =
    isBound ||
    ts.isPropertyAccessExpression(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isTypeElement(node) ||
    (node.parent && isOfClass(node));
  const name = isMember ? (node.propertyName ?? node.name) : undefined;
  return name && ts.isIdentifier(name) ? name : undefined;
}

/** The names in the types that the entry points export, and in every type that those mention. */
function exportedNames(checker, entries, isOwn) {
  const names = new Set();
  const seen = new Set();
  const follow = (symbol) => {
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    if (!symbol || seen.has(symbol)) return;
    seen.add(symbol);
    for (const declaration of symbol.declarations?.filter(isOwn) ?? []) walk(declaration, visit);
  };
  const visit = (node) => {
    if (ts.isBlock(node) || (isOfClass(node) && isPrivate(node) && !ts.isConstructorDeclaration(node))) return false;
    if (memberName(node)) names.add(memberName(node).text);
    if (ts.isTypeReferenceNode(node)) follow(checker.getSymbolAtLocation(node.typeName));
    if (ts.isTypeQueryNode(node)) follow(checker.getSymbolAtLocation(node.exprName));
    if (ts.isExpressionWithTypeArguments(node)) follow(checker.getSymbolAtLocation(node.expression));
  };
  for (const entry of entries) checker.getExportsOfModule(checker.getSymbolAtLocation(entry)).forEach(follow);
  return names;
}

/** The members that one use of a name may stand for. None means that the checker cannot tell. */
function meanings(checker, node, name) {
  const within = (type) =>
    (type?.isUnion() ? type.types : [type]).flatMap((each) => each?.getProperty(name.text) ?? []);
  if (ts.isPropertyAccessExpression(node)) return [checker.getSymbolAtLocation(name) ?? []].flat();
  if (ts.isBindingElement(node)) return within(checker.getTypeAtLocation(node.parent));
  if (ts.isObjectLiteralExpression(node.parent)) {
    // With no declared type, a literal may end up anywhere, as a wire form does.
    return within(checker.getContextualType(node.parent)).filter(({ declarations }) => !declarations?.includes(node));
  }
  const owner = ts.isParameter(node) ? node.parent.parent : node.parent;
  const bases = owner.heritageClauses?.flatMap(({ types }) => types) ?? [];
  return [checker.getSymbolAtLocation(name), ...bases.flatMap((base) => within(checker.getTypeAtLocation(base)))];
}

/**
 * The member names that the package in `folder` declares and makes, the most used first. A name is left out if anything
 * could meet it by its spelling: an exported type, a declaration of the platform or of another package, a string, a use that has
 * no type, or a type that describes somebody else's object. Such a type is a cast's, or is named `Foreign…`.
 */
export function internalNames(folder) {
  const source = join(root, "packages", folder, "src").replaceAll("\\", "/");
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(join(root, "tsconfig.packages.json"), {}, host);
  const paths = fileNames.filter((path) => path.startsWith(`${source}/`));
  const program = ts.createProgram(paths, options);
  const checker = program.getTypeChecker();
  const files = paths.map((path) => program.getSourceFile(path));
  const isOwn = (node) => files.includes(node.getSourceFile());

  const entries = files.filter(({ fileName }) => /^\/(index|internal)\.ts$/.test(fileName.slice(source.length)));
  const kept = exportedNames(checker, entries, isOwn);
  const uses = new Map();
  const declared = new Set();
  const made = new Set();
  for (const file of files) {
    walk(file, (node) => {
      if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text);
      if (ts.isTemplateLiteralToken(node)) for (const [, word] of node.text.matchAll(/\.(\w+)/g)) kept.add(word);
      const name = memberName(node);
      if (!name) return;
      const found = meanings(checker, node, name).flatMap((symbol) => symbol?.declarations ?? []);
      if (!found.length || !found.every(isOwn)) kept.add(name.text);
      if (ts.isTypeElement(node) && isForeign(node.parent)) kept.add(name.text);
      if (isOfClass(node) || ts.isTypeElement(node)) declared.add(name.text);
      if (isOfClass(node) || ts.isObjectLiteralElement(node)) made.add(name.text);
      if (!ts.isTypeElement(node)) uses.set(name.text, (uses.get(name.text) ?? 0) + 1);
    });
  }
  return [...uses.keys()]
    .filter((name) => declared.has(name) && made.has(name) && !kept.has(name))
    .sort((a, b) => uses.get(b) - uses.get(a));
}
