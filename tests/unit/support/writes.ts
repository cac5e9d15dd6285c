import ts from 'typescript';
import { compile, findNodes } from './program';

/** The interfaces whose fields are core's alone to change. */
const OWNED = /^(Store|Instance|Destination|Attachable|Memory|Extensions|Attempt|Request|Emitter)$/;
const MUTATORS = /^(add|set|delete|clear|push|pop|shift|unshift|splice|sort|reverse)$/;

/**
 * Asks the compiler where code changes what core owns: by assignment, `delete`, `Object.assign`,
 * a collection's own methods, or an event. Gives a list for `sample`, then one for each file.
 */
export function findWrites(code) {
  const { checker, sources } = compile(code);

  const isOwned = (declaration) =>
    OWNED.test(declaration?.name?.text) && declaration.getSourceFile().fileName.includes('/core/');
  const isOwnedField = (symbol) => symbol?.declarations?.some(({ parent }) => isOwned(parent));

  /** Whether an expression is such a field, or a variable that was taken from one. */
  function isField(node) {
    if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) {
      return isField(node.expression);
    }
    if (ts.isPropertyAccessExpression(node)) return isOwnedField(checker.getSymbolAtLocation(node));
    const origin = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.valueDeclaration;
    if (origin && ts.isBindingElement(origin)) {
      const name = (origin.propertyName ?? origin.name).getText();
      return isOwnedField(checker.getTypeAtLocation(origin.parent).getProperty(name));
    }
    return origin && ts.isVariableDeclaration(origin) && origin.initializer
      ? isField(origin.initializer)
      : false;
  }

  function isWrite(node) {
    if (ts.isPropertyAccessExpression(node) && isField(node)) {
      const isChanged = ts.isAssignmentTarget(node) || ts.isDeleteExpression(node.parent);
      if (isChanged || /^(emit|batch|settle)$/.test(node.name.text)) return true;
    }
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
    if (node.expression.getText() === 'Object.assign') {
      return checker.getTypeAtLocation(node.arguments[0]).symbol?.declarations?.some(isOwned);
    }
    return MUTATORS.test(node.expression.name.text) && isField(node.expression.expression);
  }

  return sources.map((source) => findNodes(source, isWrite));
}
