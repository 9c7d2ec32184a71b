/** Two values are each a union, and the code relies on their cases going together. */
import ts from "typescript";
import { isAssignment } from "../../compiler/syntax";
import { boundOf, isOpenAt, membersOf, openParameterIn } from "../../compiler/types";
import { asCode } from "../plain";
import { signaturesOf } from "../refusal";
import { operandsOf } from "./access";
import type { Cause } from "./cause";
import { couldMeet } from "./plain-mistakes";

export const correlatedUnion: Cause = (refusal) =>
  writtenThroughKeys(refusal) ?? calledUnion(refusal) ?? unionInside(refusal);

const writtenThroughKeys: Cause = ({ checker, value, show }) => {
  const left = value && isAssignment(value.parent) ? value.parent.left : undefined;
  if (!value || !left || !ts.isElementAccessExpression(left)) return undefined;
  const object = checker.getTypeAtLocation(left.expression);
  const held = membersOf(checker.getTypeAtLocation(left.argumentExpression))
    .flatMap((key) => (key.isStringLiteral() ? (object.getProperty(key.value) ?? []) : []))
    .map((property) => checker.getTypeOfSymbol(property));
  if (new Set(held).size < 2 || !reaches(checker, checker.getTypeAtLocation(value), held)) return undefined;
  return {
    kind: "write-through-keys",
    why: `${show(left.argumentExpression)} may be any of several keys, whose properties differ in type. The compiler does not track which value goes with which key, so what is written must fit all of them at once.`,
    ways: [["genericKey", left]],
    isBeyondCompiler: true,
  };
};

const calledUnion: Cause = (refusal) => {
  const { checker, code, call, parting, value, show } = refusal;
  const callee = code === 2349 ? operandsOf(refusal)[0] : call?.expression;
  if (!callee) return undefined;
  const members = membersOf(boundOf(checker, checker.getTypeAtLocation(callee)).getNonNullableType());
  const signatures = members.flatMap((member) => member.getCallSignatures()[0] ?? []);
  const holder = ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
  const lists = holder ? membersOf(boundOf(checker, checker.getTypeAtLocation(holder))) : [];
  const isOfLists = holder && lists.length > 1 && lists.every((each) => checker.isArrayLikeType(each));
  const open = membersOf(checker.getTypeAtLocation(callee))
    .flatMap((each) => (each.isIntersection() ? each.types : []))
    .find((part) => isOpenAt(part, callee));
  if (code === 2349 && open && checker.getTypeAtLocation(callee).isUnion())
    return {
      kind: "maybe-function",
      why: `The caller may choose a function type for ${show(open)} itself. So testing for a function does not rule ${show(open)} out, and nothing says what arguments such a function takes.`,
      ways: [["tagCases", callee]],
      isBeyondCompiler: true,
    };
  if (members.length < 2 || signatures.length < members.length) return undefined;
  const way = isOfLists
    ? (["widerView", holder, show(holder)] as const)
    : (["narrowFirst", callee, show(holder ?? callee)] as const);
  if (code === 2349)
    return {
      kind: "union-of-functions",
      why: `${show(callee)} is a union of functions that are generic or overloaded, and the compiler cannot merge their signatures into one to call.`,
      ways: [way],
    };
  const index =
    call?.arguments?.findIndex(({ pos, end }) => value && pos <= value.pos && value.end <= end) ?? -1;
  const argument = call?.arguments?.[index];
  const wanted = signatures.map((signature) => checker.getParameterType(signature, index));
  if (!argument || new Set(wanted).size < 2 || !reaches(checker, checker.getTypeAtLocation(argument), wanted))
    return undefined;
  const rest = `An argument must suit them all at once${parting && parting.target.flags & ts.TypeFlags.Never ? ", and nothing does: that is the `never`" : ""}.`;
  const spreader = distributorOf(signatures);
  if (spreader) {
    const isBoolean = wanted.every(({ flags }) => flags & ts.TypeFlags.BooleanLiteral);
    const name = asCode(spreader.name.text);
    return {
      kind: "distribution",
      why: `${name} distributes over ${isBoolean ? "`boolean`, which is `true | false`" : "a union"}, so ${show(callee)} is one of several functions. ${rest}`,
      ways: [["brackets", spreader, name]],
    };
  }
  return {
    kind: "union-of-functions",
    why: isOfLists
      ? `${show(holder)} is one of several lists, and each has a method that takes only its own elements. ${rest}`
      : `${show(callee)} is one of several functions, and the compiler does not track which. ${rest}`,
    ways: [way, !isOfLists && ["genericKey", callee]],
    isBeyondCompiler: !isOfLists && checker.getTypeAtLocation(argument).isUnion(),
  };
};

/** The alias whose conditional type made several of these signatures from one. */
function distributorOf(signatures: readonly ts.Signature[]): ts.TypeAliasDeclaration | undefined {
  const written = signatures.map(({ declaration }) => declaration);
  const twice = written.find((each, at) => written.indexOf(each) < at);
  return ts.findAncestor(ts.findAncestor(twice, ts.isConditionalTypeNode), ts.isTypeAliasDeclaration);
}

export const unionForOverloads: Cause = ({ checker, call, overload, signature, value, show }) => {
  const index = call?.arguments?.findIndex((each) => each === value) ?? -1;
  if (!overload || !call || !value || index < 0) return undefined;
  const type = checker.getTypeAtLocation(value);
  const members = membersOf(boundOf(checker, type));
  const wanted = signaturesOf(checker, call)
    .filter((each) =>
      call.arguments?.every(
        (other, at) =>
          at === index ||
          ((at < each.parameters.length || checker.hasEffectiveRestParameter(each)) &&
            couldMeet(checker, checker.getTypeAtLocation(other), checker.getParameterType(each, at))),
      ),
    )
    .map((each) => boundOf(checker, checker.getParameterType(each, index)));
  const fits = (given: ts.Type): boolean => wanted.some((each) => checker.isTypeAssignableTo(given, each));
  if (members.length < 2 || fits(type) || !members.every(fits)) return undefined;
  return {
    kind: "union-for-overloads",
    why: `The cases of ${show(type)} fit different overloads, and a call must match one overload as a whole. The compiler does not split a union, and callers cannot see the implementation's signature.`,
    ways: [
      ["addOverload", signature?.declaration],
      ["narrowFirst", value, show(value)],
    ],
  };
};

const unionInside: Cause = ({ checker, clashes, node, value, show }) => {
  for (const { source, target } of value ? clashes : []) {
    const cases = membersOf(target).filter(({ flags }) => flags & ts.TypeFlags.Object);
    if (!(source.flags & ts.TypeFlags.Object) || cases.length < 2 || cases.length > 12) continue;
    const covers = (each: ts.Type): boolean =>
      each.getProperties().length > 0 &&
      each.getProperties().every((property) => {
        const own = source.getProperty(property.name);
        return (
          own &&
          checker.isTypeAssignableTo(
            checker.getTypeOfSymbol(property),
            boundOf(checker, checker.getTypeOfSymbol(own)),
          )
        );
      });
    const isLoose = source.getProperties().some((each) => {
      const held = checker.getTypeOfSymbol(each);
      return held.isUnion() || openParameterIn(checker, held, node);
    });
    if (isLoose && cases.every(covers))
      return {
        kind: "union-inside",
        why: `${show(target)} must be wholly one of its cases. This value's parts may each belong to any case, and the compiler does not track that they go together.`,
        ways: [["passWhole", value]],
        isBeyondCompiler: true,
      };
  }
  return undefined;
};

/** Whether the value would do for at least one of the cases. */
function reaches(checker: ts.TypeChecker, given: ts.Type, cases: readonly ts.Type[]): boolean {
  const members = membersOf(boundOf(checker, given));
  return members.some((member) => cases.some((each) => checker.isTypeAssignableTo(member, each)));
}
