/** A key is not known to be one of the keys of the object that it is used on. */
import ts from "typescript";
import {
  declarationOf,
  isAnyText,
  isIndexedAccess,
  isOpenAt,
  isUnconstrained,
  membersOf,
  openParameterIn,
  writtenBoundOf,
} from "../../compiler/types";
import { isAssignment, placeOfNode } from "../../compiler/syntax";
import type { Refusal } from "../refusal";
import { accessAt } from "./access";
import type { Cause, Reason } from "./cause";
import { listedKeys } from "./listed-keys";
import { isMisspelt } from "./plain-mistakes";

const BAD_INDEX = [2536, 2537, 7053];

export const notAKey: Cause = (refusal) =>
  BAD_INDEX.includes(refusal.code) ? indexed(refusal) : passedForKey(refusal);

const passedForKey: Cause = (refusal) => {
  const { checker, node, parting, value, show } = refusal;
  if (!parting || parting.isTurned) return undefined;
  const { source, target } = parting;
  const isKeyof = target.isIndexType() || (target.isUnion() && target.origin?.isIndexType() === true);
  const isLiterals = membersOf(target).every((each) => each.isStringLiteral());
  const listed =
    value && isAnyText(source) && (isKeyof || isLiterals) ? listedKeys(refusal, value) : undefined;
  if (listed || (isKeyof && isAnyText(source)))
    return listed ?? anyText(value, `${show(target)} allows only certain keys`);
  return target.isIndexType() &&
    source.isStringLiteral() &&
    isOpenAt(target.type, node) &&
    !isMisspelt(checker, source.value, target.type)
    ? unpromised(refusal, source, target.type)
    : undefined;
};

const indexed: Cause = (refusal) => {
  const { checker, code, node, show } = refusal;
  const access = accessAt(refusal);
  if (!access) return undefined;
  const { object, key, keyNode, objectNode } = access;
  if (key.isStringLiteral() && isMisspelt(checker, key.value, object)) return undefined;
  const isGeneric = openParameterIn(checker, object, keyNode) !== undefined;
  const owner = show(ts.isTypeNode(objectNode) || isGeneric ? object : objectNode);
  const start = object.getSymbol()?.valueDeclaration;
  if (start && ts.isObjectLiteralExpression(start) && start.properties.length === 0)
    return {
      kind: "empty-start",
      why: `${show(objectNode)} has its type from a bare \`{}\`, so it is an object with no keys. Writing to it later does not add any.`,
      ways: [
        ts.isCallExpression(start.parent)
          ? ["writeArgument", start, show(objectNode)]
          : ["annotateVariable", start, show(objectNode)],
      ],
      origin: {
        text: `The type of ${show(objectNode)} became \`{}\` here.`,
        place: placeOfNode(start),
        isCall: false,
      },
    };
  // Such a key can be read, and `follows-choice.ts` says why it cannot be written.
  if (isAssignment(node.parent) && isAnyText(key) && checker.getApparentType(object).getStringIndexType())
    return undefined;
  if (isAnyText(key))
    return listedKeys(refusal, keyNode) ?? anyText(keyNode, `${owner} is not known to have every such key`);
  const bound = writtenBoundOf(checker, key);
  const keys = bound ?? key;
  const keyed = (keys.isIntersection() ? keys.types : [keys]).find((each) => each.isIndexType())?.type;
  if (code === 2536 && keyed && keyed !== object)
    return checker.getBaseConstraintOfType(keyed) === object && !ts.isTypeNode(objectNode)
      ? {
          kind: "key-of-another",
          why: `${show(key)} is a key of ${show(keyed)}, but reading ${show(objectNode)} gives the type from the constraint, not ${show(keyed)}. The caller's type may have more keys than that, so the link is lost.`,
          ways: [["indexOwner", objectNode, show(keyed)]],
        }
      : {
          kind: "key-of-another",
          why: `${show(key)} is known only as a key of ${show(keyed)}. Here it indexes ${show(object)}, and the compiler cannot show that this has all the same keys.`,
          ways: [["intersectKey", keyNode]],
        };
  if (isUnconstrained(object) && key.flags & ts.TypeFlags.NumberLike)
    return {
      kind: "not-a-list",
      why: `${owner} may be any type at all, and nothing promises that it is a list.`,
      ways: [
        ts.isTypeNode(objectNode)
          ? ["constrain", declarationOf(object), owner, "`unknown[]`"]
          : ["listOf", objectNode, owner],
      ],
    };
  if (bound === object && declarationOf(key))
    return {
      kind: "untied-key",
      why: `That ${show(key)} extends ${owner} makes it a kind of ${owner}, and not one of its keys.`,
      ways: [["constrainKey", declarationOf(key), show(key)]],
    };
  if (declarationOf(object) && key.isLiteral()) return unpromised(refusal, key, object);
  if (code === 2536 && isGeneric && (isIndexedAccess(object) || key.isLiteral()))
    return {
      kind: "key-of-open-type",
      why: `${owner} is not worked out while its type parameters are open, so the compiler cannot tell whether ${show(key)} is one of its keys.`,
      ways: [["intersectKey", keyNode]],
    };
  const loop = declarationOf(key)?.parent;
  if (
    loop &&
    ts.isMappedTypeNode(loop) &&
    keys.flags & (ts.TypeFlags.TemplateLiteral | ts.TypeFlags.StringMapping)
  )
    return {
      kind: "renamed-key",
      why: `${show(key)} goes through the new names, and those are not keys of ${owner}.`,
      ways: [["renameWithAs", loop, owner]],
    };
  if (keyed || !(declarationOf(key) || key.isUnion())) return undefined;
  const absent = membersOf(keys).find(
    (each) => each.isStringLiteral() && !checker.getApparentType(object).getProperty(each.value),
  );
  // A constraint that is generic itself may be a tie that the compiler fails to follow.
  if (!absent && (key.isUnion() || (bound && openParameterIn(checker, bound, keyNode)))) return undefined;
  return {
    kind: "untied-key",
    why: absent
      ? `${declarationOf(key) ? `The caller may choose ${show(absent)} for ${show(key)}` : `This key may be ${show(absent)}`}, and ${owner} is not known to have that key.`
      : `Nothing ties ${show(key)} to the keys of ${owner}, so it could turn out to be a key that is not there.`,
    ways: [["constrainKey", declarationOf(key), show(key)]],
  };
};

function anyText(key: ts.Node | undefined, but: string): Reason {
  return {
    kind: "any-text-key",
    why: `This key is a \`string\`, so it could be any text at all, and ${but}.`,
    ways: [["typeKey", key]],
  };
}

function unpromised({ show }: Refusal, key: ts.Type, owner: ts.Type): Reason {
  return {
    kind: "unpromised-member",
    why: `The caller chooses ${show(owner)}, and nothing promises that it has the key ${show(key)}.`,
    ways: [["constrainMember", declarationOf(owner), show(owner), show(key)]],
  };
}
