/** The values that refused code puts to use, where no two types are compared. */
import ts from "typescript";
import type { Refusal } from "../refusal";

export interface Access {
  readonly object: ts.Type;
  readonly key: ts.Type;
  readonly objectNode: ts.Node;
  readonly keyNode: ts.Node;
}

export const MISSING_MEMBER = 2339;
export const POSSIBLY_ABSENT = [18047, 18048, 18049];
/** Calling, constructing, arithmetic, looping, spreading and the like. */
const OPERATIONS = [
  2349, 2351, 2356, 2359, 2362, 2363, 2365, 2367, 2407, 2461, 2464, 2488, 2571, 2638, 2698, 18046,
];

/** The `object[key]` that an error marks, as a value or as a type. */
export function accessAt({ checker, node }: Refusal): Access | undefined {
  const access = [node, node.parent, node.parent?.parent].find(
    (each) => each && (ts.isElementAccessExpression(each) || ts.isIndexedAccessTypeNode(each)),
  );
  if (!access) return undefined;
  const [objectNode, keyNode] = ts.isElementAccessExpression(access)
    ? [access.expression, access.argumentExpression]
    : [access.objectType, access.indexType];
  return {
    objectNode,
    keyNode,
    object: checker.getTypeAtLocation(objectNode),
    key: checker.getTypeAtLocation(keyNode),
  };
}

/** The value that a missing member is asked of, or the operands of a refused operation. */
export function operandsOf({ code, node }: Refusal): ts.Node[] {
  const { parent } = node;
  const isMember = parent && ts.isPropertyAccessExpression(parent) && parent.name === node;
  if (code === MISSING_MEMBER)
    return isMember ? [parent.expression] : ts.isBindingElement(parent) ? [parent.parent] : [];
  if (!OPERATIONS.includes(code)) return [];
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  if (ts.isSpreadAssignment(node) || ts.isSpreadElement(node)) return [node.expression];
  return [isMember ? parent : node];
}

export function operandTypesOf(refusal: Refusal): ts.Type[] {
  return operandsOf(refusal).map((each) => refusal.checker.getTypeAtLocation(each));
}

/** The type that a missing member is asked of. */
export function receiverAt(refusal: Refusal): ts.Type | undefined {
  return refusal.code === MISSING_MEMBER ? operandTypesOf(refusal)[0] : undefined;
}

/** Where a value is used, the checker may put a generic type's constraint in its place. This is its type before that. */
export function declaredTypeOf(checker: ts.TypeChecker, value: ts.Node): ts.Type {
  const type = checker.getTypeAtLocation(value);
  const symbol = checker.getSymbolAtLocation(value);
  const declared = symbol?.valueDeclaration ? checker.getTypeOfSymbol(symbol) : type;
  return checker.getBaseConstraintOfType(declared) === type ? declared : type;
}
