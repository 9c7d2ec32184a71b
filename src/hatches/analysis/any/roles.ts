/** What a written `any` is there for. */
import ts from "typescript";
import { descendants, symbolOf } from "../../../compiler/syntax";
import { isFromStandardLibrary, type RuleContext } from "../context";
import { memoized } from "../memoized";

/**
 * - `pattern`: types are matched against it, and no value ever has it, as after `extends` in a conditional type.
 * - `constraint`: it stands for whatever the caller has there.
 * - `value`: it is the type of some value.
 */
export type AnyRole = "pattern" | "constraint" | "value";

/** For a type with several uses. A constraint's `any` can no more be read than `unknown` can. */
const PRECEDENCE: readonly AnyRole[] = ["constraint", "value", "pattern"];

/** `node` is an `any`, or a type that has one in it. */
export function roleOf(context: RuleContext, node: ts.Node, visited = new Set<ts.Node>()): AnyRole {
  const roleOfUses = (owner: ts.Node, uses: () => ts.Node[]): AnyRole => {
    if (visited.has(owner)) return "pattern";
    visited.add(owner);
    const roles = uses().map((use) => roleOf(context, use, visited));
    return PRECEDENCE.find((role) => roles.includes(role)) ?? "value";
  };
  const isOwn = !isFromStandardLibrary(node);

  for (let part = node; !ts.isStatement(part); part = part.parent) {
    const { parent } = part;
    if (ts.isTypeOperatorNode(parent) && parent.operator === ts.SyntaxKind.KeyOfKeyword) return "pattern";
    if (ts.isConditionalTypeNode(parent) && parent.extendsType === part) return "pattern";
    if (
      ts.isTypeParameterDeclaration(parent) &&
      parent.constraint === part &&
      !ts.isMappedTypeNode(parent.parent)
    )
      return isOwn && part.kind !== ts.SyntaxKind.AnyKeyword ? "constraint" : "pattern";
    if (!isOwn) continue;
    if (ts.isSatisfiesExpression(parent) && parent.type === part) return "constraint";
    if (ts.isParameter(part) && isDemandedByMixin(context, part)) return "pattern";
    if (ts.isIntersectionTypeNode(parent) && parent.types.some((each) => isMixinBase(context, each)))
      return "pattern";

    // An argument plays the part that its alias gives the parameter, as the second of `Extract` does.
    const alias =
      ts.isTypeReferenceNode(parent) &&
      symbolOf(context.checker, parent.typeName)?.declarations?.find(ts.isTypeAliasDeclaration);
    const parameter =
      alias && alias.typeParameters?.find((_, index) => parent.typeArguments?.[index] === part);
    const usesOfParameter = (): ts.Node[] =>
      alias && parameter
        ? descendants(alias.type).filter(
            (use) => ts.isTypeReferenceNode(use) && use.getText() === parameter.name.text,
          )
        : [];
    if (parameter && roleOfUses(parameter, usesOfParameter) === "pattern") return "pattern";

    // A named type, such as `type AnyFunction = (...args: any[]) => any`, plays the parts that it is used for.
    if (ts.isTypeAliasDeclaration(parent) || ts.isInterfaceDeclaration(parent))
      return roleOfUses(parent, () => context.usesOf(parent.name).map((use) => use.parent));
  }
  return "value";
}

/** The compiler itself demands `...args: any[]` of a mixin's constructor (error 2545). */
function isDemandedByMixin(
  context: RuleContext,
  { dotDotDotToken, parent }: ts.ParameterDeclaration,
): boolean {
  const base =
    dotDotDotToken && ts.isConstructorDeclaration(parent) && parent.parent.heritageClauses?.[0]?.types[0];
  return base ? isMixinBase(context, base.expression) : false;
}

/** A type parameter that stands for a class. In `Base & (new (...args: any[]) => Extra)` it alone says what `new` takes. */
function isMixinBase(context: RuleContext, node: ts.Node): boolean {
  const type = context.typeOf(node);
  return type.isTypeParameter() && (type.getConstraint()?.getConstructSignatures().length ?? 0) > 0;
}

export const hasMixin = memoized((context: RuleContext): boolean =>
  context.allNodes
    .filter(ts.isHeritageClause)
    .some(({ types }) => types.some(({ expression }) => isMixinBase(context, expression))),
);
