import ts from "typescript";
import { placeOfNode, symbolOf } from "../../compiler/syntax";
import type { Refusal } from "../refusal";
import type { Reason } from "./cause";
import { writesTo } from "./writes";

/** `part` is read from a constant, and what was written there has `member`. The constant's declared type has hidden that. */
export function declaredOverValue(
  { checker, show }: Refusal,
  part: ts.Node,
  member: string,
): Reason | undefined {
  const path = [member];
  let root = part;
  for (; ts.isPropertyAccessExpression(root); root = root.expression) path.unshift(root.name.text);
  const constant = symbolOf(checker, root)?.valueDeclaration;
  if (!constant || !ts.isVariableDeclaration(constant) || !(constant.parent.flags & ts.NodeFlags.Const))
    return undefined;
  const { name, type, initializer } = constant;
  if (!type || !initializer || !ts.isObjectLiteralExpression(initializer)) return undefined;
  const written = path.reduce<ts.Type | undefined>((holder, key) => {
    const property = holder && checker.getApparentType(holder).getProperty(key);
    return property && checker.getTypeOfSymbol(property);
  }, checker.getTypeAtLocation(initializer));
  if (!written || writesTo(checker, constant).length > 0) return undefined;
  return {
    kind: "declared-over-value",
    why: `${show(name)} has a declared type, and the compiler goes by that alone, not by the value that was written. So ${show(part)} may be any case that the type allows.`,
    ways: [["satisfies", constant, show(name)]],
    origin: { text: `${show(name)} became ${show(type)}.`, place: placeOfNode(type), isCall: false },
  };
}
