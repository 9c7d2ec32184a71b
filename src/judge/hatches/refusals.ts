/** Whether a handover that compiles would be refused under an earlier, narrower type of its taker. */
import ts from "typescript";
import { descendants, excerpt, withoutParentheses } from "../syntax";
import { misfitOf } from "./fit";
import type { Handover } from "./handovers";
import { RESULT, typeAlong } from "./paths";
import type { Scene } from "./scene";
import { certainViews, earlierViews, isLiteral, typeOfView, type View } from "./views";

/** Of the standard library's methods, these keep their argument. The rest only look at it, as `includes` does. */
const KEEPERS = ["push", "unshift", "splice", "fill", "set", "add"];

export function refusalOf(scene: Scene, handover: Handover): string | undefined {
  const { checker } = scene;
  const { taker, value, position, isUnchecked = false } = handover;
  const wantedBy = (type?: ts.Type): ts.Type | undefined =>
    type && position !== undefined ? parameterOf(scene, type, position) : type;

  let isWidened = isUnchecked;
  let allowed: ts.Type | undefined;
  for (const view of certainViews(scene, taker)) {
    // Past this point a written slot has become the value that was first put in it.
    if (position === undefined && view.path.length === 0) return undefined;
    if (view.passedAs) allowed = wantedBy(typeAlong(checker, view.passedAs, view.path));
    const wanted = wantedBy(typeOfView(scene, view));
    if (!wanted) continue;
    isWidened ||= allowed !== undefined && !checker.isTypeAssignableTo(allowed, wanted);
    allowed = wanted;
    if (!isWidened || !isAtRisk(scene, view, wanted, handover)) continue;

    const misfit = misfitOf(scene, value, wanted, view.frame);
    if (!misfit || isMadeFromTaker(scene, handover)) continue;
    const means = isUnchecked
      ? "`Object.assign` takes any value for any property"
      : "A wider type stands in between";
    return `${nameOf(view)} takes only \`${scene.show(wanted)}\`, and is handed \`${scene.show(misfit)}\`. ${means}, so the compiler misses it, just as with a cast. Change the declarations until the value can be handed over directly.`;
  }
  return undefined;
}

function parameterOf(scene: Scene, callee: ts.Type, position: number): ts.Type | undefined {
  const signature = scene.checker.getNonNullableType(callee).getCallSignatures().at(-1);
  const declaration = signature?.declaration;
  if (!signature || signature.typeParameters || !declaration) return undefined;
  const onlyLooks = isLibraryMethod(scene, declaration) && !KEEPERS.includes(declaration.name.getText());
  return onlyLooks ? undefined : signature.getTypeParameterAtPosition(position);
}

function isLibraryMethod(scene: Scene, node?: ts.Node): node is ts.MethodSignature {
  return node !== undefined && ts.isMethodSignature(node) && scene.isFromStandardLibrary(node);
}

/** Whether anything is left that trusts the narrower type. Nothing does when a copy is made in order to be widened. */
function isAtRisk(scene: Scene, view: View, wanted: ts.Type, { taker, position }: Handover): boolean {
  const { node, path } = view;
  // What a literal holds has a view of its own, further back.
  if (isLiteral(node) && earlierViews(scene, view).length + path.length > 1) return false;
  if (path.length > 0 && (ts.isCallExpression(node) || path.includes(RESULT))) return false;

  const declaration =
    position === undefined ? undefined : typeOfView(scene, view)?.getSymbol()?.declarations?.[0];
  if (position === undefined || isLibraryMethod(scene, declaration))
    return path.length > 1 || (isPlace(node) && !isLastUse(scene, node));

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

function isPlace(node: ts.Node): boolean {
  return ts.isIdentifier(node) || isAccess(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

function isAccess(node: ts.Node): node is ts.AccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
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

/** A value that is worked out from what the taker held, as in `all[0] = { ...all[0] }`, is of a kind with it. */
function isMadeFromTaker(scene: Scene, { taker, value }: Handover): boolean {
  let root = withoutParentheses(taker.node);
  while (isAccess(root) && root.expression.kind !== ts.SyntaxKind.ThisKeyword)
    root = withoutParentheses(root.expression);
  const alias = scene.declarationOf(root);
  const sources = new Set<ts.Node>([value.node]);
  for (const source of sources) {
    for (const name of descendants(source).filter(ts.isMemberName)) {
      const declaration = scene.declarationOf(name);
      if (alias && declaration === alias) return true;
      const variable =
        declaration && ts.isBindingElement(declaration)
          ? ts.walkUpBindingElementsAndPatterns(declaration)
          : declaration;
      if (variable && ts.isVariableDeclaration(variable))
        sources.add(
          ts.isForOfStatement(variable.parent.parent) ? variable.parent.parent.expression : variable,
        );
    }
  }
  return false;
}

function nameOf({ node, path }: View): string {
  if (!isPlace(node)) return "The original";
  const steps = path.map((key) =>
    typeof key === "string" ? `.${key}` : `[${typeof key === "number" ? key : "…"}]`,
  );
  return `\`${excerpt(node.getText())}${steps.join("")}\``;
}
