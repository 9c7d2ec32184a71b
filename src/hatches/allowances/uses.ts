/** What counts as one use of a hatch. Several rules may each have a finding on one place in the code. */
import ts from "typescript";
import { groupBy } from "../../common/group-by";
import { nodeAt } from "../../compiler/syntax";
import { isReference } from "../../compiler/types";
import { holdsOwnAny, isAny } from "../analysis/any/in-types";
import type { RuleContext } from "../analysis/context";
import { parentOf } from "../analysis/positions";
import type { RuleFinding } from "../rule";
import type { HatchKind } from "../shapes";

export interface Use {
  readonly findings: readonly RuleFinding[];
  readonly start: number;
  readonly end: number;
  /** An allowance of any of these covers all of the findings. */
  readonly kinds: readonly HatchKind[];
  /** A cast to `any` or `never`. Its result fits everywhere, so it would do the work of many. */
  readonly isBoundless: boolean;
}

type Cast = ts.AssertionExpression | ts.NonNullExpression;

export function usesAmong(context: RuleContext, findings: readonly RuleFinding[]): Use[] {
  const casts = findings
    .filter(({ rule }) => rule.kind === "assertion" && !rule.isDisguised)
    .flatMap((finding) => castAround(nodeOf(context, finding)) ?? []);
  const subjectOf = (finding: RuleFinding): unknown => {
    const node = nodeOf(context, finding);
    const { kind, isDisguised } = finding.rule;
    if (kind === "overload" && ts.isFunctionLike(node))
      return node.name ? context.checker.getSymbolAtLocation(node.name) : node.parent;
    if (isDisguised) return casts.find((cast) => node.pos <= cast.pos && cast.end <= node.end) ?? finding;
    if (kind === "assertion") return castAround(node) ?? finding;
    if (kind !== "any" || finding.rule.isOutward) return finding;
    // One value of type `any` may be read many times.
    return castAround(node) ?? (ts.isIdentifier(node) ? context.declarationOf(node) : undefined) ?? finding;
  };
  return [...groupBy(findings, (finding) => [subjectOf(finding)]).values()].map((group) =>
    useOf(context, group),
  );
}

function useOf(context: RuleContext, findings: readonly RuleFinding[]): Use {
  const nodes = findings.map((finding) => nodeOf(context, finding));
  const cast = nodes.map(castAround).find(Boolean);
  const lastType = cast && ts.isAssertionExpression(cast) ? cast.type : undefined;
  const written = nodes.filter(({ kind }) => kind === ts.SyntaxKind.AnyKeyword);
  const kinds = new Set(
    findings.flatMap(({ rule, alsoAllowedAs }) =>
      rule.isOutward ? [] : [rule.kind, alsoAllowedAs ?? rule.kind],
    ),
  );
  // `value as any as T` and `JSON.parse(text).user as T` are casts to `T`.
  const isFromAny = cast !== undefined && (written.length > 0 || isAny(context.typeOf(cast.expression)));
  if (isFromAny) kinds.add("assertion");
  const isBoundless =
    kinds.has("assertion") &&
    cast !== undefined &&
    (fitsEverywhere(context, cast) || written.some((node) => lastType && node.pos >= lastType.pos));
  if (isBoundless) kinds.delete("assertion");
  return {
    findings,
    start: Math.min(...findings.map(({ start }) => start)),
    end: Math.max(...findings.map(({ end }) => end)),
    kinds: [...kinds],
    isBoundless,
  };
}

function fitsEverywhere({ checker, typeOf }: RuleContext, cast: Cast): boolean {
  const type = typeOf(cast);
  const elements = checker.isArrayLikeType(type) && isReference(type) ? checker.getTypeArguments(type) : [];
  return (
    holdsOwnAny(checker, type, cast) || [type, ...elements].some(({ flags }) => flags & ts.TypeFlags.Never)
  );
}

/** The smallest node that holds all of a finding. */
export function nodeOf({ subject }: RuleContext, { start, end }: RuleFinding): ts.Node {
  return ts.findAncestor(nodeAt(subject, start), (node) => node.end >= end) ?? subject;
}

/** The cast in whose expression or type `node` stands. Of a chain such as `value as unknown as T`, it is the last. */
function castAround(node: ts.Node): Cast | undefined {
  const nearest = ts.findAncestor(node, (each) => {
    if (isCast(each)) return true;
    return each !== node && (ts.isStatement(each) || ts.isArrowFunction(each) || ts.isClassElement(each))
      ? "quit"
      : false;
  });
  if (!nearest || !isCast(nearest)) return undefined;
  const next = parentOf(nearest);
  return isCast(next) ? castAround(next) : nearest;
}

function isCast(node: ts.Node): node is Cast {
  return (
    ts.isNonNullExpression(node) || (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type))
  );
}
