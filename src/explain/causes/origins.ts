import ts from "typescript";

/** The calls that a value comes from, through variables, members and callbacks. */
export function originsOf(checker: ts.TypeChecker, start: ts.Node): (ts.CallExpression | ts.NewExpression)[] {
  const found: (ts.CallExpression | ts.NewExpression)[] = [];
  let node: ts.Node | undefined = start;
  for (let hops = 0; node && hops < 8; hops++) {
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) found.push(node);
    node = before(checker, node);
  }
  return found;
}

function before(checker: ts.TypeChecker, node: ts.Node): ts.Node | undefined {
  const member = ts.isPropertyAccessExpression(node)
    ? checker.getSymbolAtLocation(node)?.valueDeclaration
    : undefined;
  // A member that is declared `unknown` owes nothing to inference.
  if (member?.forEachChild(({ kind }) => kind === ts.SyntaxKind.UnknownKeyword)) return undefined;
  if (
    ts.isCallExpression(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isAwaitExpression(node)
  )
    return node.expression;
  const named = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.valueDeclaration : undefined;
  const declaration =
    named && ts.isBindingElement(named) ? ts.walkUpBindingElementsAndPatterns(named) : named;
  if (
    !declaration ||
    !(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration)) ||
    declaration.type
  )
    return undefined;
  return ts.isParameter(declaration) ? declaration.parent.parent : declaration.initializer;
}
