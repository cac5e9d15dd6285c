import ts from 'typescript';
import { compile, findNodes } from './program';

const ENTRY = /\/src\/((core|history|testing)\/)?index\.ts$/;

const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');

/**
 * Asks the compiler where shortening `names` would break something: one is a key in quotes, a field
 * of the platform's or a library's, or a field that an app can see. Gives a list for `sample`, whose
 * exports count as public, then one for each file.
 */
export function findLeaks(names, code) {
  const { checker, sources } = compile(code);
  const entries = sources.filter(({ fileName }, at) => !at || ENTRY.test(fileName));
  const exposed = declarationsBehind(checker, entries);

  const fieldOf = (type, name) => type && checker.getNonNullableType(type).getProperty(name);

  /** The fields that a name stands for, where it is written as one. */
  function fieldsAt(node) {
    const { parent, text } = node;
    if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
      return [checker.getSymbolAtLocation(node)];
    }
    if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
      const isKey = (parent.propertyName ?? parent.name) === node;
      return isKey ? [fieldOf(checker.getTypeAtLocation(parent.parent), text)] : [];
    }
    const isGiven = ts.isObjectLiteralElement(parent) && parent.name === node;
    return isGiven ? [fieldOf(checker.getContextualType(parent.parent), text) ?? {}] : [];
  }

  function leaks(node) {
    if (!names.includes(node.text)) return false;
    if (ts.isStringLiteral(node)) return !ts.isLiteralTypeNode(node.parent);
    if (!ts.isIdentifier(node)) return false;
    if (ts.isTypeElement(node.parent)) return exposed.has(node.parent);
    return fieldsAt(node).some((field) => !field || field.declarations?.some((at) => !isOurs(at)));
  }

  return sources.map((source) => findNodes(source, leaks));
}

/** Every node of the types that some modules export, and of the types that those name. */
function declarationsBehind(checker, modules) {
  const seen = new Set();
  function follow(symbol) {
    const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    target?.declarations?.filter(isOurs).forEach(visit);
  }
  function visit(node) {
    if (seen.has(node) || ts.isBlock(node)) return;
    seen.add(node);
    if (ts.isTypeReferenceNode(node)) follow(checker.getSymbolAtLocation(node.typeName));
    if (ts.isExpressionWithTypeArguments(node))
      follow(checker.getSymbolAtLocation(node.expression));
    ts.forEachChild(node, visit);
  }
  for (const module of modules) {
    checker.getExportsOfModule(checker.getSymbolAtLocation(module)).forEach(follow);
  }
  return seen;
}
