/** A value of the wrong type does harm only if something still trusts the narrower type. */
import ts from "typescript";
import { hasBody, isAccess } from "../../../compiler/syntax";
import { conductOf } from "../built-in-methods";
import type { RuleContext } from "../context";
import { isOnlyInspected, isWrittenTo, parentOf } from "../positions";
import { propertyOf, RESULT, typeAlong } from "../paths";
import { wantedBy, type Transfer } from "./transfers";
import { typeOfView, type View } from "./views";

/** `view` is an earlier view of the transfer's taker, and takes only `wanted`. */
export function isStillTrusted(
  context: RuleContext,
  view: View,
  wanted: ts.Type,
  transfer: Transfer,
): boolean {
  const { node, path } = view;
  const takesIt = (whole?: ts.Type): boolean => {
    const taken = wantedBy(context, whole && typeAlong(context.checker, whole, path), transfer);
    const given = typeOfView(context, transfer.value);
    return !!taken && !!given && context.checker.isTypeAssignableTo(given, taken);
  };
  const callee =
    transfer.isCall && typeOfView(context, view)?.getNonNullableType().getCallSignatures()[0]?.declaration;
  const conduct = conductOf(callee);
  // Nothing trusts an object that was made in order to be widened.
  if (!transfer.isCall || conduct?.keeps)
    return isKept(context, view) && !isOnlyWidened(context, node, takesIt);
  if (conduct) return false;

  // A method of an object that was made on the spot has a view of its own, further back.
  if (path.length > 0 && !ts.isNewExpression(node) && !isKept(context, view)) return false;
  if (callee && onlyLooksAt(context, callee, Number(transfer.slot))) return false;
  // A method that answers may only look at its argument, as `has` does, or build anew, as an immutable list does.
  if (!callee || !ts.isObjectTypeDeclaration(callee.parent)) return true;
  const answer = typeOfView(context, { ...transfer.taker, path: [...transfer.taker.path, RESULT] });
  return (
    !!answer && (answer.flags === ts.TypeFlags.Void || context.checker.isTypeAssignableTo(answer, wanted))
  );
}

/** Whether a name leads to the value. A getter or a function may give a copy. */
function isKept(context: RuleContext, view: View): boolean {
  const memberAt = (index: number): ts.Node | undefined => {
    const holder = typeOfView(context, { ...view, path: view.path.slice(0, index) });
    return holder && propertyOf(context.checker, holder, view.path[index] ?? RESULT)?.valueDeclaration;
  };
  const isPlain = (member?: ts.Node): boolean => !member || !ts.isAccessor(member);
  const root =
    isAccess(view.node) && isPlain(context.declarationOf(view.node)) ? view.node.expression : view.node;
  return (
    (ts.isIdentifier(view.node) || root.kind === ts.SyntaxKind.ThisKeyword) &&
    view.path.every((key, index) =>
      key === RESULT ? conductOf(memberAt(index - 1))?.shares : isPlain(memberAt(index)),
    )
  );
}

/** Whether a function's body only compares one of its parameters, prints it, or looks it up. */
function onlyLooksAt(context: RuleContext, callee: ts.Node, position: number): boolean {
  const name = hasBody(callee) ? callee.parameters[position]?.name : undefined;
  if (!name || !ts.isIdentifier(name)) return false;
  return context.usesOf(name).every((use) => {
    const call = parentOf(use);
    if (!ts.isCallExpression(call)) return isOnlyInspected(use);
    const conduct = conductOf(context.checker.getResolvedSignature(call)?.declaration);
    return conduct && !conduct.keeps;
  });
}

/** Whether `node` names something new that has no other name, and that is afterwards seen only as a type that takes the value. */
function isOnlyWidened(context: RuleContext, node: ts.Node, takesIt: (type?: ts.Type) => boolean): boolean {
  const declaration = context.declarationOf(node);
  const isRest =
    declaration &&
    (ts.isParameter(declaration) || ts.isBindingElement(declaration)) &&
    declaration.dotDotDotToken;
  const name =
    declaration && (isRest || ts.isVariableDeclaration(declaration)) && ts.getNameOfDeclaration(declaration);
  if (!name || !ts.isIdentifier(name) || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export)
    return false;
  const ownerOf = (use: ts.Node): ts.Node | undefined =>
    ts.findAncestor(use, (each) => ts.isFunctionLike(each) && !ts.isCallExpression(parentOf(each)));
  const widened = lastNameOf(context, node);
  return context.usesOf(name).every((first) => {
    const use = lastNameOf(context, first);
    const parent = parentOf(use);
    if (use === widened || (ts.isPropertyAccessExpression(parent) && parent.name.text === "length"))
      return true;
    if (!ts.isAssertionExpression(parent) && takesIt(context.checker.getContextualType(use as ts.Expression)))
      return true;
    if (ownerOf(use) !== ownerOf(node)) return false;
    const isLent =
      ts.isCallExpression(parent) &&
      ts.isExpressionStatement(parentOf(parent)) &&
      !conductOf(context.checker.getResolvedSignature(parent)?.declaration)?.keeps;
    const keepsNoName =
      isLent || isAccess(parent) || ts.isStatement(parent) || ts.isSpreadElement(parent) || isWrittenTo(use);
    return keepsNoName && (use.end <= node.pos || ts.isReturnStatement(parentOf(widened)));
  });
}

/** `use`, or the one use of the constant that it is only put in. */
function lastNameOf(context: RuleContext, use: ts.Node): ts.Node {
  const parent = parentOf(use);
  const isAlias = ts.isVariableDeclaration(parent) && !parent.type && ts.isIdentifier(parent.name);
  const [next, other] = isAlias ? context.usesOf(parent.name) : [];
  return next && !other && next.pos > use.pos ? lastNameOf(context, next) : use;
}
