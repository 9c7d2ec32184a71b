/** What an error demands of a generic type. */
import ts from "typescript";
import {
  boundOf,
  declarationOf,
  isAnyText,
  isConditional,
  isDeferred,
  isIndexedAccess,
  openParametersIn,
} from "../../compiler/types";
import { declaredTypeOf, MISSING_MEMBER } from "../causes/access";
import type { Clash } from "../misfit/clashes";
import { listedKeys } from "../causes/listed-keys";
import type { Refusal } from "../refusal";
import { returnerOf } from "./annotations";
import { asMemberName, keysOf, refusedLookup } from "./lookups";
import { boundsWith, memberAt, missingMembers } from "./members";
import { isGiven } from "./type-parameters";
import { usedAs } from "./used-as";
import { written } from "./written";

export interface Need {
  readonly type: ts.Type;
  /** As text where the checker has no such type yet. */
  readonly bound: ts.Type | string;
}

/** By the code of an error that marks an operand. */
const OPERAND_BOUNDS: Readonly<Record<number, readonly string[]>> = {
  ...Object.fromEntries([2356, 2362, 2363].map((code) => [code, ["number"]])),
  ...Object.fromEntries([2407, 2638, 2698, 2700].map((code) => [code, ["object"]])),
  ...Object.fromEntries([2370, 2461, 2574].map((code) => [code, ["unknown[]"]])),
  2351: ["new () => object"],
  2464: ["PropertyKey"],
  2488: ["Iterable<unknown>", "unknown[]"],
};

const NOT_CALLABLE = 2349;

export function needsOf(refusal: Refusal): Need[] {
  return [comparedNeeds, memberNeeds, keyNeeds, operandNeeds].flatMap((find) => find(refusal));
}

/** The clashes, after one that has the value's own type, where the checker has put its constraint in its place. */
export function clashesAsDeclared({ checker, clashes, value }: Refusal): readonly Clash[] {
  const [top] = clashes;
  if (!top || !value) return clashes;
  const source = declaredTypeOf(checker, value);
  return source !== top.source && isDeferred(checker, source) ? [{ ...top, source }, ...clashes] : clashes;
}

function comparedNeeds(refusal: Refusal): Need[] {
  const { checker, overload, value } = refusal;
  return clashesAsDeclared(refusal).flatMap(({ source, target }) => {
    if (!isDeferred(checker, source) || isConditional(target) || isIndexedAccess(target)) return [];
    // `T extends T[]` can be written, but it is not what a value that lacks its brackets is asking for.
    const isCircular =
      [source, ...openParametersIn(checker, source, refusal.node)].some(
        (each) => declarationOf(each) && checker.dependsOn(target, each),
      ) &&
      (value || checker.isArrayLikeType(target));
    // A function that returns either of two types does not make one a kind of the other.
    const isEither = value && returnerOf(value) && declarationOf(source) && isGiven(target);
    if (isCircular || isEither || checker.isGenericMappedType(target)) return [];
    const present =
      declarationOf(target) || !target.isUnion() || !value ? target : target.getNonNullableType();
    return { type: source, bound: overload && checker.typeToString(target) === "{}" ? "object" : present };
  });
}

function memberNeeds({ checker, code, node }: Refusal): Need[] {
  const owner = code === MISSING_MEMBER ? memberAt(checker, node)?.owner : undefined;
  const type = owner?.isIntersection() ? owner.types.find((each) => isDeferred(checker, each)) : owner;
  const scope = type && openParametersIn(checker, type, node).map(declarationOf)[0]?.parent;
  if (!type || !scope || !isDeferred(checker, type)) return [];
  const members = missingMembers(checker, type, scope);
  const name = checker.typeToString(type);
  // A result that is made from the type itself says that a library's type was meant, and not a shape.
  const isCircular = (bound: Need["bound"]): boolean =>
    typeof bound === "string" && bound.includes(`<${name}>`);
  const bounds = members.length > 0 ? boundsWith(checker, type, members, node) : [];
  return bounds.flatMap((bound) => (isCircular(bound) ? [] : { type, bound }));
}

function keyNeeds(refusal: Refusal): Need[] {
  const { checker } = refusal;
  const lookup = refusedLookup(refusal);
  if (!lookup) return [];
  const { object: whole, objectNode, key } = lookup;
  const node = objectNode.parent;
  const held = usedAs(checker, node) ?? "unknown";
  if (key.isStringLiteral()) {
    const members = [{ name: asMemberName(key), use: node }];
    return boundsWith(checker, whole, members, node).map((bound) => ({ type: whole, bound }));
  }
  if (key.flags & ts.TypeFlags.NumberLike) return [{ type: whole, bound: "readonly unknown[]" }];
  const [keys, name] = [keysOf(checker, objectNode), written(checker, key, node)];
  const isAnyName = checker.getIndexInfoOfType(boundOf(checker, whole), ts.IndexKind.String) !== undefined;
  return [
    ...(keys && !isAnyText(key)
      ? [{ type: key, bound: isAnyName && !isDeferred(checker, whole) ? "string" : keys }]
      : []),
    // To list an object's keys is no reason to refuse every interface, as a `Record<string, …>` would.
    ...(name && !listedKeys(refusal, lookup.keyNode)
      ? [{ type: whole, bound: `Record<${name}, ${held}>` }]
      : []),
  ];
}

function operandNeeds({ checker, code, node }: Refusal): Need[] {
  const bounds =
    code === NOT_CALLABLE
      ? [usedAs(checker, ts.isPropertyAccessExpression(node.parent) ? node.parent : node) ?? []].flat()
      : OPERAND_BOUNDS[code];
  if (!bounds) return [];
  const isAround =
    ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node) || ts.isComputedPropertyName(node);
  const operand = isAround
    ? node.expression
    : ts.isRestTypeNode(node)
      ? node.type
      : ts.isBindingElement(node.parent)
        ? node.parent.parent
        : node;
  return bounds.map((bound) => ({ type: checker.getTypeAtLocation(operand), bound }));
}
