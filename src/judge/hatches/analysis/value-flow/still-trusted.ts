/** A value of the wrong type does harm only if something still trusts the narrower type. */
import ts from "typescript";
import { hasBody, isAccess } from "../../../syntax";
import { keepsArgument } from "../built-in-methods";
import type { Transfer } from "./transfers";
import { RESULT, typeAlong, type Key } from "./paths";
import { isOnlyInspected } from "../positions";
import { isFromStandardLibrary, type RuleContext } from "../context";
import { earlierViews, isLiteral, typeOfView, type View } from "./views";

export function isLookUp(callee?: ts.Node): boolean {
  return isLibraryMethod(callee) && !keepsArgument(callee.name.getText());
}

function isLibraryMethod(node?: ts.Node): node is ts.MethodSignature {
  return node !== undefined && ts.isMethodSignature(node) && isFromStandardLibrary(node);
}

/** Whether anything is left that trusts the narrower type. Nothing does when a copy is made in order to be widened. */
export function isStillTrusted(
  context: RuleContext,
  view: View,
  wanted: ts.Type,
  { taker, position }: Transfer,
): boolean {
  const { node, path } = view;
  // What a literal holds has a view of its own, further back.
  if (isLiteral(node) && earlierViews(context, view).length + path.length > 1) return false;
  if (path.length > 0 && (ts.isCallExpression(node) || path.includes(RESULT) || isAccessor(context, view)))
    return false;

  const declaration =
    position === undefined ? undefined : typeOfView(context, view)?.getSymbol()?.declarations?.[0];
  if (position === undefined || isLibraryMethod(declaration))
    return path.length > 1 || (isPlace(node) && !isLastUse(context, node));

  if (declaration && onlyLooksAt(context, declaration, position)) return false;
  // A method that answers may only look at its argument, as `has` does, or build anew, as an immutable list does.
  const isMethod =
    declaration && (ts.isClassLike(declaration.parent) || ts.isInterfaceDeclaration(declaration.parent));
  const answer = typeOfView(context, { ...taker, path: [RESULT] });
  return (
    !isMethod ||
    (answer !== undefined &&
      ((answer.flags & ts.TypeFlags.Void) !== 0 || context.checker.isTypeAssignableTo(answer, wanted)))
  );
}

/** A getter may give a copy, and a setter may take more than its getter gives. */
function isAccessor(context: RuleContext, { node, path }: View): boolean {
  const isAt = (key: Key, index: number): boolean => {
    const holder = typeAlong(context.checker, context.typeOf(node), path.slice(0, index));
    const property = typeof key === "string" ? holder?.getNonNullableType().getProperty(key) : undefined;
    return ((property?.flags ?? 0) & ts.SymbolFlags.Accessor) !== 0;
  };
  const declaration = ts.isPropertyAccessExpression(node) && context.declarationOf(node);
  return (declaration && ts.isAccessor(declaration)) || path.some(isAt);
}

/** Whether a function's body only compares one of its parameters, prints it, or looks it up. */
function onlyLooksAt(context: RuleContext, callee: ts.Node, position: number): boolean {
  const name = hasBody(callee) ? callee.parameters[position]?.name : undefined;
  if (!name || !ts.isIdentifier(name)) return false;
  return context.usesOf(name).every((use) => {
    const { parent } = use;
    if (ts.isCallExpression(parent))
      return isLookUp(context.checker.getResolvedSignature(parent)?.declaration);
    return isOnlyInspected(use);
  });
}

export function isPlace(node: ts.Node): boolean {
  return ts.isIdentifier(node) || isAccess(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

/** Whether `node` names a variable that was only filled in before, and is not looked at again. */
function isLastUse(context: RuleContext, node: ts.Node): boolean {
  const declaration = ts.isIdentifier(node) && context.declarationOf(node);
  if (!declaration || !ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name))
    return false;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) return false;
  const ownerOf = (use: ts.Node): ts.Node | undefined =>
    ts.findAncestor(
      use,
      (each) => ts.isSourceFile(each) || (ts.isFunctionLike(each) && !ts.isCallExpression(each.parent)),
    );
  return context
    .usesOf(declaration.name)
    .every(
      (use) =>
        use === node || (use.end <= node.pos && isAccess(use.parent) && ownerOf(use) === ownerOf(node)),
    );
}
