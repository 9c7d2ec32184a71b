/**
 * Casts with no `as` in them. The compiler lets a `Dog[]` be seen as an `Animal[]`, and a method that takes a `Dog` as
 * one that takes an `Animal`. That alone is no hatch. It becomes one when a value is then handed over that the
 * original type would have refused.
 */
import ts from "typescript";
import { descendants, excerpt } from "../syntax";
import { findingAt, type Finding } from "./finding";
import { misfitOf } from "./fit";
import { forgottenProperty } from "./forgotten-properties";
import { enter, framesOf, type Frame } from "./frames";
import { handoversAt, type Handover } from "./handovers";
import { RESULT, typeAlong } from "./paths";

import type { Scene } from "./scene";
import { certainViews, earlierViews, isLiteral, typeOfView, type View } from "./views";

const MAX_FRAMES = 200;
/** Of the standard library's methods, these keep their argument. The rest only look at it, as `includes` does. */
const KEEPERS = ["push", "unshift", "splice", "fill", "set", "add"];

export function disguisedCasts(scene: Scene): Finding[] {
  const messages = new Map<ts.Node, string>();
  const blamed = new Set<ts.Node>();
  const frames: (Frame | undefined)[] = [undefined];
  for (const frame of frames) {
    for (const node of frame ? descendants(frame.callee) : scene.nodes) {
      const isCall = ts.isCallExpression(node) || ts.isNewExpression(node);
      const inner = isCall && frames.length < MAX_FRAMES && enter(scene, node, frame);
      if (inner && inner.given.size > 0) frames.push(inner);

      const message = !blamed.has(node) && disguiseAt(scene, node, frame);
      if (!message || scene.hasError(node)) continue;
      blamed.add(node);
      // A helper is sound by itself, so the blame goes to the call that gave it these arguments.
      messages.set(framesOf(frame).at(-1)?.call ?? node, message);
    }
  }
  return [...messages]
    .filter(([node]) => !scene.hasError(node))
    .map(([node, message]) => ({ ...findingAt(node, "assertion", message), isDisguised: true }));
}

function disguiseAt(scene: Scene, node: ts.Node, frame?: Frame): string | undefined {
  const messages = handoversAt(scene, node, frame).map((handover) => refusalOf(scene, handover));
  return messages.find(Boolean) ?? forgottenProperty(scene, node, frame);
}

function refusalOf(scene: Scene, handover: Handover): string | undefined {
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
    if (!isWidened || isUnshared(scene, view, handover)) continue;

    const misfit = misfitOf(scene, value, wanted, view.frame);
    if (!misfit) continue;
    const means = isUnchecked
      ? "`Object.assign` takes any value for any property"
      : "A wider type stands in between";
    return `\`${excerpt(view.node.getText())}\` takes only \`${scene.show(wanted)}\` here, and is handed \`${scene.show(misfit)}\`. ${means}, so the compiler misses it, just as with a cast. Change the declarations until the value can be handed over directly.`;
  }
  return undefined;
}

function parameterOf(scene: Scene, callee: ts.Type, position: number): ts.Type | undefined {
  const signature = scene.checker.getNonNullableType(callee).getCallSignatures().at(-1);
  const declaration = signature?.declaration;
  if (!signature || signature.typeParameters || !declaration) return undefined;
  if (ts.isMethodSignature(declaration) && scene.isFromStandardLibrary(declaration))
    return KEEPERS.includes(declaration.name.getText())
      ? signature.getTypeParameterAtPosition(position)
      : undefined;
  return signature.getTypeParameterAtPosition(position);
}

/** Whether nothing is left that trusts the narrower type, as when a copy is made in order to be widened. */
function isUnshared(scene: Scene, view: View, { position }: Handover): boolean {
  const { node, path } = view;
  // What a literal holds has a view of its own, further back.
  if (isLiteral(node) && earlierViews(scene, view).length + path.length > 1) return true;
  if (position !== undefined && !isCollectionMethod(scene, view))
    return isQuestion(scene, view) || isCopy(view);
  if (isCopy(view)) return true;
  if (path.length > 1) return false;
  if (!ts.isIdentifier(node)) return !isPlace(node);
  const declaration = scene.declarationOf(node);
  return (
    declaration !== undefined &&
    ts.isVariableDeclaration(declaration) &&
    ts.isIdentifier(declaration.name) &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) &&
    scene.usesOf(declaration.name).length === 1
  );
}

function isCopy({ node, path }: View): boolean {
  return path.length > 0 && (ts.isCallExpression(node) || path.includes(RESULT));
}

function isPlace(node: ts.Node): boolean {
  return (
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    node.kind === ts.SyntaxKind.ThisKeyword
  );
}

function isCollectionMethod(scene: Scene, view: View): boolean {
  const declaration = typeOfView(scene, view)?.getSymbol()?.declarations?.[0];
  return (
    declaration !== undefined && ts.isMethodSignature(declaration) && scene.isFromStandardLibrary(declaration)
  );
}

/** A method that answers with a boolean or a number is taken to only look at its argument, as `has` does. */
function isQuestion(scene: Scene, view: View): boolean {
  const type = typeOfView(scene, view);
  const answer = type && typeAlong(scene.checker, type, [RESULT]);
  const isMethod = ((type?.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Method) !== 0;
  return isMethod && ((answer?.flags ?? 0) & (ts.TypeFlags.BooleanLike | ts.TypeFlags.NumberLike)) !== 0;
}
