/** Errors whose code alone tells the cause, or nearly so. */
import ts from "typescript";
import { symbolOf } from "../../compiler/syntax";
import { asCode } from "../plain";
import type { Advice } from "./advice";
import { extendsParameter, mixin, openBase } from "./base-class";
import type { Cause } from "./cause";
import { couldMeet } from "./plain-mistakes";
import { spread } from "./spread";

const always =
  (kind: string, why: string, advice: Advice): Cause =>
  ({ node }) => ({ kind, why, ways: [[advice, node]] });

const erased: Cause = ({ checker, node, show }) => {
  const symbol = ts.isIdentifier(node)
    ? checker.resolveName(node.text, node, ts.SymbolFlags.Type, false)
    : undefined;
  if (!symbol || !(symbol.flags & ts.SymbolFlags.TypeParameter)) return undefined;
  return {
    kind: "erased",
    why: `${show(node)} is erased before the code runs. The same JavaScript serves every choice of ${show(node)}, so there is nothing to construct, test against or read from.`,
    ways: [["takeClass", node, asCode(`new () => ${node.getText()}`)]],
  };
};

const higherKind: Cause = ({ checker, node, show }) => {
  const name = ts.isTypeReferenceNode(node) ? node.typeName : node;
  if (!((checker.getSymbolAtLocation(name)?.flags ?? 0) & ts.SymbolFlags.TypeParameter)) return undefined;
  return {
    kind: "higher-kind",
    why: `${show(name)} stands for one finished type, never for a generic that still takes arguments. TypeScript has no type parameters of that higher kind.`,
    ways: [["passFinished", node]],
  };
};

const widePredicate: Cause = ({ checker, clashes: [top], node, show }) => {
  const predicate = ts.findAncestor(node, ts.isTypePredicateNode);
  if (!predicate?.type || !top || !couldMeet(checker, top.source, top.target)) return undefined;
  const name = show(predicate.parameterName);
  return {
    kind: "wide-predicate",
    why: `A type predicate can only narrow, so ${show(predicate.type)} must fit the declared type of ${name}, whatever any type parameters turn out to be. The compiler cannot show that it does.`,
    ways: [["intersectPredicate", node, show(predicate.type), name]],
  };
};

/** A namespace or a module has the name, but only as a type. */
const typeForValue: Cause = ({ checker, node, show }) => {
  const holder = ts.isPropertyAccessExpression(node.parent)
    ? symbolOf(checker, node.parent.expression)
    : undefined;
  const isType =
    holder &&
    holder.flags & ts.SymbolFlags.Module &&
    checker.tryGetMemberInModuleExports(node.getText(), holder);
  if (!isType) return undefined;
  return {
    kind: "type-for-value",
    why: `${show(node.parent)} is a type, and types are gone by the time the code runs. It stands here where a value is needed.`,
    ways: [["typeDeclaration", node]],
  };
};

const promiseForStream: Cause = ({ checker, node, show }) => {
  const type = checker.getTypeAtLocation(node);
  const held = checker.getPromisedTypeOfPromise(type);
  if (!held || !checker.isArrayLikeType(held)) return undefined;
  return {
    kind: "promise-for-stream",
    why: `${show(type)} is one promise, which gives its whole list at once. This place takes values one at a time, and waits for each.`,
    ways: [
      ["awaitList", node],
      ["asyncGenerator", node],
    ],
  };
};

const RULES: Readonly<Record<number, Cause>> = {
  1337: always(
    "index-signature-of-keys",
    "An index signature covers a whole kind of key, such as every string. A literal or a type parameter may stand for particular keys, and listing those is the work of a mapped type.",
    "mappedType",
  ),
  2302: ({ node, show }) => ({
    kind: "static-member",
    why: `Each instance has its own ${show(node)}, but all instances share one class at run time, and so one set of static members. There is no single ${show(node)} for those to use.`,
    ways: [["staticOwn", node]],
  }),
  2304: erased,
  2312: openBase,
  2315: higherKind,
  2339: typeForValue,
  2394: always(
    "overload-not-covered",
    "The signature that has the body must take every argument that an overload takes, and its result must overlap with each overload's. Callers never see it.",
    "widenImplementation",
  ),
  2415: extendsParameter,
  2422: openBase,
  2428: always(
    "merged-parameters",
    "Declarations of one name merge into one type, which has one list of type parameters. Their names, constraints and defaults must not conflict.",
    "sameParameters",
  ),
  2504: promiseForStream,
  2508: always(
    "base-arguments",
    "The value after `extends` is a generic class, and nothing is inferred there. Its type arguments must be written after the whole expression.",
    "baseArguments",
  ),
  2509: always(
    "open-base",
    "A class has one fixed list of members, so it cannot extend something whose instances are a bare type parameter, which is chosen later.",
    "objectBase",
  ),
  2545: mixin,
  2556: spread,
  2562: always(
    "base-runs-once",
    "The expression after `extends` runs once, when the class is defined. The class's type parameters are chosen later, for each instance, so that expression cannot use them.",
    "wrapFunction",
  ),
  2677: widePredicate,
  2693: erased,
  2744: always(
    "default-order",
    "Defaults are filled in from left to right, so a default can use only the type parameters before it.",
    "reorder",
  ),
  2749: always(
    "value-for-type",
    "Values and types have separate names. This name belongs only to a value, and a type is needed here.",
    "typeofValue",
  ),
  2775: always(
    "unstated-assertion",
    "The compiler looks for assertions before it infers any types. So a call narrows only if each name in front of its brackets is a declared function, or has its type written.",
    "declareFunction",
  ),
  2794: always(
    "promise-of-nothing",
    "The type of a new promise is never inferred from how `resolve` is called. Unless it is `void`, `resolve` needs a value.",
    "typeResolve",
  ),
  7009: always(
    "not-a-class",
    "A type such as `() => T` is that of a function to call. The type of a class, which is used with `new`, starts with `new` itself.",
    "classType",
  ),
};

export const languageRule: Cause = (refusal) => RULES[refusal.code]?.(refusal);
