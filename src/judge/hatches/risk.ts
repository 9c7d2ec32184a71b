/** The reasons why a misfit may do no harm. */
import ts from "typescript";
import { isOnlyInspected } from "./destination";
import { hasBody } from "./frames";
import type { Handover } from "./handovers";
import { RESULT, typeAlong, type Key } from "./paths";
import { isAccess } from "./positions";
import type { Scene } from "./scene";
import { earlierViews, isLiteral, typeOfView, type View } from "./views";

/** Of the standard library's methods, these keep their argument. The rest only look at it, as `includes` does. */
const KEEPERS = ["push", "unshift", "splice", "fill", "set", "add"];

export function isLookUp(scene: Scene, callee?: ts.Node): boolean {
  return isLibraryMethod(scene, callee) && !KEEPERS.includes(callee.name.getText());
}

function isLibraryMethod(scene: Scene, node?: ts.Node): node is ts.MethodSignature {
  return node !== undefined && ts.isMethodSignature(node) && scene.isFromStandardLibrary(node);
}

/** Whether anything is left that trusts the narrower type. Nothing does when a copy is made in order to be widened. */
export function isAtRisk(scene: Scene, view: View, wanted: ts.Type, { taker, position }: Handover): boolean {
  const { node, path } = view;
  // What a literal holds has a view of its own, further back.
  if (isLiteral(node) && earlierViews(scene, view).length + path.length > 1) return false;
  if (path.length > 0 && (ts.isCallExpression(node) || path.includes(RESULT) || isAccessor(scene, view)))
    return false;

  const declaration =
    position === undefined ? undefined : typeOfView(scene, view)?.getSymbol()?.declarations?.[0];
  if (position === undefined || isLibraryMethod(scene, declaration))
    return path.length > 1 || (isPlace(node) && !isLastUse(scene, node));

  if (declaration && onlyLooksAt(scene, declaration, position)) return false;
  // A method that answers may only look at its argument, as `has` does, or build anew, as an immutable list does.
  const isMethod =
    declaration && (ts.isClassLike(declaration.parent) || ts.isInterfaceDeclaration(declaration.parent));
  const answer = typeOfView(scene, { ...taker, path: [RESULT] });
  return (
    !isMethod ||
    (answer !== undefined &&
      ((answer.flags & ts.TypeFlags.Void) !== 0 || scene.checker.isTypeAssignableTo(answer, wanted)))
  );
}

/** A getter may give a copy, and a setter may take more than its getter gives. */
function isAccessor(scene: Scene, { node, path }: View): boolean {
  const isAt = (key: Key, index: number): boolean => {
    const holder = typeAlong(scene.checker, scene.typeOf(node), path.slice(0, index));
    const property = typeof key === "string" ? holder?.getNonNullableType().getProperty(key) : undefined;
    return ((property?.flags ?? 0) & ts.SymbolFlags.Accessor) !== 0;
  };
  const declaration = ts.isPropertyAccessExpression(node) && scene.declarationOf(node);
  return (declaration && ts.isAccessor(declaration)) || path.some(isAt);
}

/** Whether a function's body only compares one of its parameters, prints it, or looks it up. */
function onlyLooksAt(scene: Scene, callee: ts.Node, position: number): boolean {
  const name = hasBody(callee) ? callee.parameters[position]?.name : undefined;
  if (!name || !ts.isIdentifier(name)) return false;
  return scene.usesOf(name).every((use) => {
    const { parent } = use;
    if (ts.isCallExpression(parent))
      return isLookUp(scene, scene.checker.getResolvedSignature(parent)?.declaration);
    return isOnlyInspected(use);
  });
}

export function isPlace(node: ts.Node): boolean {
  return ts.isIdentifier(node) || isAccess(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

/** Whether `node` names a variable that was only filled in before, and is not looked at again. */
function isLastUse(scene: Scene, node: ts.Node): boolean {
  const declaration = ts.isIdentifier(node) && scene.declarationOf(node);
  if (!declaration || !ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name))
    return false;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) return false;
  const ownerOf = (use: ts.Node): ts.Node | undefined =>
    ts.findAncestor(
      use,
      (each) => ts.isSourceFile(each) || (ts.isFunctionLike(each) && !ts.isCallExpression(each.parent)),
    );
  return scene
    .usesOf(declaration.name)
    .every(
      (use) =>
        use === node || (use.end <= node.pos && isAccess(use.parent) && ownerOf(use) === ownerOf(node)),
    );
}
