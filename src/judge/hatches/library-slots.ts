/** Descriptors and proxy traps take `any`, and what goes into them comes out of the object with its own type. */
import ts from "typescript";
import { descendants, symbolOf } from "../syntax";
import { findingAt, type Finding } from "./finding";
import type { Scene } from "./scene";

export function uncheckedSlot(scene: Scene, node: ts.Expression): Finding | undefined {
  if (!ts.isCallOrNewExpression(node)) return undefined;
  const [target, second, descriptor] = node.arguments ?? [];
  if (!target || !second) return undefined;
  const defines = ["ObjectConstructor", "Reflect"].some((holder) =>
    scene.isBuiltIn(node.expression, `${holder}.defineProperty`),
  );
  const misfit =
    defines && descriptor
      ? misfitInDescriptor(scene, target, second, descriptor)
      : scene.isBuiltIn(node.expression, "ProxyConstructor") && misfitInHandler(scene, second);
  if (!misfit) return undefined;
  const message = `The library takes this \`${scene.show(misfit)}\` as \`any\`, and it comes back out of the object as another type, unchecked. Assign or return it directly.`;
  return findingAt(node, "any", message);
}

function memberOf({ checker }: Scene, object: ts.Expression, name: string): ts.Type | undefined {
  const member = checker.getTypeAtLocation(object).getProperty(name);
  return member && checker.getTypeOfSymbol(member);
}

function misfitInDescriptor(
  scene: Scene,
  target: ts.Expression,
  key: ts.Expression,
  descriptor: ts.Expression,
): ts.Type | undefined {
  const { checker } = scene;
  const name = checker.getTypeAtLocation(key);
  const wanted =
    (name.isStringLiteral() || name.isNumberLiteral()
      ? memberOf(scene, target, String(name.value))
      : undefined) ??
    checker
      .getIndexInfosOfType(checker.getTypeAtLocation(target))
      .find(({ keyType }) => checker.isTypeAssignableTo(name, keyType))?.type;
  const given =
    memberOf(scene, descriptor, "value") ??
    memberOf(scene, descriptor, "get")?.getCallSignatures()[0]?.getReturnType();
  // A descriptor widens literals, so its `string` may well be the "red" that is wanted.
  return wanted && given && !checker.isTypeAssignableTo(given, checker.getBaseTypeOfLiteralType(wanted))
    ? given
    : undefined;
}

/** A trap that returns `unknown` without a look at its target cannot be passing on what the target holds. */
function misfitInHandler(scene: Scene, handler: ts.Expression): ts.Type | undefined {
  const ignoresTarget = ({ parameters: [target], declaration }: ts.Signature): boolean =>
    !target ||
    (declaration !== undefined &&
      descendants(declaration).filter(
        (name) => ts.isIdentifier(name) && symbolOf(scene.checker, name) === target,
      ).length < 2);
  return ["get", "apply"]
    .flatMap((trap) => memberOf(scene, handler, trap)?.getCallSignatures() ?? [])
    .filter(ignoresTarget)
    .map((trap) => trap.getReturnType())
    .find(({ flags }) => flags & ts.TypeFlags.Unknown);
}
