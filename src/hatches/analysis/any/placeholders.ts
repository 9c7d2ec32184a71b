import ts from "typescript";
import type { HookedChecker } from "../../../compiler/hooked-checker";
import { isAccess } from "../../../compiler/syntax";
import { isFromStandardLibrary, type RuleContext } from "../context";
import { keyOf, propertyOf, typeAlong } from "../paths";
import { isWrittenTo } from "../positions";
import { holdsAny } from "./in-types";

const MAX_CONSTRAINTS = 12;
const PARTS = ts.TypeFlags.IndexedAccess | ts.TypeFlags.Conditional;

/**
 * In the check without `any`, one in a constraint is a type of its own: whatever the caller has there. Every caller's
 * type fits it, and it fits only the part of the caller's type that it stands for, such as `ReturnType<F>`. A wildcard
 * is one too.
 */
export class Placeholders {
  /** With each, whether it is a parameter's. */
  readonly #all = new Map<ts.Type, boolean>();
  readonly #types = new Map<ts.Node, ts.Type>();

  constructor(
    private readonly context: RuleContext,
    private readonly checker: HookedChecker,
  ) {}

  add(isParameter: boolean): ts.Type {
    const placeholder = this.checker.createTypeParameter();
    this.#all.set(placeholder, isParameter);
    return placeholder;
  }

  has(type: ts.Type): boolean {
    return this.#all.has(type);
  }

  isAssignable(source: ts.Type, target: ts.Type): boolean {
    return this.#all.get(target) === false || this.#isSamePart(source, target);
  }

  /** The compiler itself lets anything be a `B["tag"]` that fits the `tag` of its constraint. */
  isRefused(source: ts.Type, target: ts.Type): boolean {
    const isWhole = source.isUnionOrIntersection() || (source.isTypeParameter() && !this.has(source));
    return !isWhole && (target.flags & PARTS) !== 0 && this.#behind(target) !== undefined;
  }

  /** The compiler gives `box.tag` the type that the constraint has there, and this gives it `B["tag"]`. */
  exactTypeOf(node: ts.Node, type: ts.Type): ts.Type {
    if (this.#all.size === 0) return type;
    const exact = ((isAccess(node) || ts.isCallExpression(node)) && this.#partAt(node, type)) || type;
    this.#types.set(node, exact);
    return exact;
  }

  #partAt(node: ts.AccessExpression | ts.CallExpression, type: ts.Type): ts.Type | undefined {
    const { checker, context } = this;
    const whole = this.#types.get(node.expression);
    // Any key at all fits an `any`, so a look into one is not checked.
    if (whole && this.has(whole)) return checker.getUnknownType();
    const isGeneric =
      whole && whole.flags & ts.TypeFlags.Instantiable && node.expression.kind !== ts.SyntaxKind.ThisKeyword;
    if (!isGeneric || node.questionDotToken || !holdsAny(context.checker, context.typeOf(node)))
      return undefined;
    if (!isAccess(node)) return checker.instantiateAlias("ReturnType", [whole]);
    const key = keyOf(context.checker, node);
    const member = propertyOf(checker, whole, key)?.valueDeclaration;
    // A list's or a table's elements may change places.
    if (member ? isFromStandardLibrary(member) : isWrittenTo(node)) return undefined;
    if (typeAlong(checker, whole, [key]) !== type) return undefined;
    const index = ts.isElementAccessExpression(node)
      ? checker.getTypeAtLocation(node.argumentExpression)
      : checker.getStringLiteralType(node.name.text);
    return checker.getIndexedAccessType(whole, index);
  }

  /** The placeholder that `type` comes to, constraint by constraint. */
  #behind(type: ts.Type | undefined, depth = 0): ts.Type | undefined {
    if (!type || this.has(type)) return type;
    if (this.#all.size === 0 || depth > MAX_CONSTRAINTS || !(type.flags & ts.TypeFlags.Instantiable))
      return undefined;
    const promise = this.#awaitedBy(type);
    const next = promise
      ? (this.checker.getPromisedTypeOfPromise(promise) ?? promise)
      : this.checker.getConstraintOfType(type);
    // A table's constraint has the same under each kind of key.
    const isSpread = next?.isUnion() && next.types.every(({ flags }) => flags & PARTS);
    return this.#behind(isSpread ? next.types[0] : next, depth + 1);
  }

  /** To come to one placeholder is not enough: two type parameters can have one constraint, as can two keys. */
  #isSamePart(source: ts.Type, target: ts.Type): boolean {
    const wanted = source.flags & ts.TypeFlags.Instantiable && target.flags & PARTS && this.#behind(target);
    if (!wanted) return false;
    // One that has come by way of a loop or `Object.values` is not known to be from under the key `K`.
    if (source === wanted) return !keyIn(target)?.isTypeParameter();
    if (!(source.flags & PARTS)) return false;
    const fits = (one?: ts.Type, other?: ts.Type): boolean =>
      !one || !other || this.checker.isTypeAssignableTo(one, other);
    return (
      (this.#behind(source) === wanted || this.#awaitedBy(target) === source) &&
      (fits(ownerOf(source), ownerOf(target)) || fits(ownerOf(target), ownerOf(source))) &&
      fits(keyIn(source), keyIn(target))
    );
  }

  #awaitedBy({ aliasSymbol, aliasTypeArguments }: ts.Type): ts.Type | undefined {
    return aliasSymbol === this.checker.globalType("Awaited").aliasSymbol
      ? aliasTypeArguments?.[0]
      : undefined;
  }
}

/** `F`, for `Awaited<ReturnType<F>>[0]`. */
function ownerOf(type: ts.Type): ts.Type {
  const { objectType, checkType } = type as Partial<ts.IndexedAccessType & ts.ConditionalType>;
  const whole = objectType ?? checkType ?? (type.isIntersection() ? type.types[0] : undefined);
  return whole ? ownerOf(whole) : type;
}

function keyIn(type: ts.Type): ts.Type | undefined {
  return (type as Partial<ts.IndexedAccessType>).indexType;
}
