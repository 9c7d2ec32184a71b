/** Sets what the rules have found against what a puzzle allows. */
import ts from "typescript";
import { placeOf } from "../../compiler/syntax";
import { describeAllowance, unspent } from "../allowance-words";
import { betterBuiltIns, exactObjects } from "../analysis/any/better-built-ins";
import { newCheckerWithoutAny } from "../analysis/any/without-any";
import type { RuleContext } from "../analysis/context";
import type { Finding, RuleFinding } from "../rule";
import { leakingAny, leaksIn } from "../rules/leaking-any";
import type { Allowance, Spending } from "../shapes";
import { declarationsCalled } from "./declarations";
import { nodeOf, usesAmong, type Use } from "./uses";

interface Account {
  readonly allowance: Spending;
  /** Missing when the allowance holds anywhere. */
  readonly scope?: readonly ts.Node[];
  readonly uses: Use[];
  /** The uses that it would have covered, had it not been spent. */
  readonly excess: Use[];
}

export interface Spent {
  readonly refused: readonly RuleFinding[];
  readonly allowances: readonly Spending[];
}

export function spend(
  context: RuleContext,
  allow: readonly Allowance[],
  findings: readonly RuleFinding[],
): Spent {
  if (allow.length === 0) return { refused: findings, allowances: [] };
  const accounts = allow.map(unspent).map((allowance): Account => {
    const scope = allowance.in === undefined ? undefined : declarationsCalled(context.subject, allowance.in);
    return { allowance, scope, uses: [], excess: [] };
  });

  let rest = findings;
  for (const { allowance, uses } of accounts.filter(({ scope }) => !scope)) {
    const own = rest.filter(({ rule, alsoAllowedAs }) =>
      [rule.kind, alsoAllowedAs].includes(allowance.hatch),
    );
    uses.push(...usesAmong(context, own));
    rest = rest.filter((finding) => !own.includes(finding));
  }
  const scoped = accounts.filter(({ scope }) => scope);
  return {
    refused: scoped.length > 0 ? spendScoped(context, scoped, usesAmong(context, rest)) : rest,
    allowances: accounts.map(({ allowance, scope, uses, excess }) => ({
      ...allowance,
      ...(scope?.length === 0 && { isUndeclared: true }),
      ...(excess.length > 0 && { excess: excess.length }),
      places: uses.toSorted(byStart).map(({ start, end }) => placeOf(context.subject, start, end)),
    })),
  };
}

/** Returns the findings that are left over. */
function spendScoped(
  context: RuleContext,
  accounts: readonly Account[],
  uses: readonly Use[],
): RuleFinding[] {
  // A method's own allowance is spent before its class's.
  const isMember = ({ allowance }: Account): number => Number(allowance.in?.includes("."));
  const narrowestFirst = accounts.toSorted((a, b) => isMember(b) - isMember(a));
  const pay = (use: Use): RuleFinding[] => {
    const account = narrowestFirst.find(
      (each) => covers(each, use) && each.uses.length < (each.allowance.times ?? 1),
    );
    account?.uses.push(use);
    if (!account) narrowestFirst.find((each) => covers(each, use))?.excess.push(use);
    return account ? [] : use.findings.map((finding) => explained(finding, use, accounts));
  };
  const isLeak = ({ findings }: Use): boolean => findings.every(({ rule }) => rule === leakingAny);
  const isCast = ({ kinds }: Use): number => Number(kinds.includes("assertion"));
  const refused = uses
    .filter((use) => !isLeak(use))
    .toSorted(byStart)
    .flatMap(pay);

  // A leak is no use of its own if it only follows from a cast or an `any` that has been paid for beside it.
  let remaining: Finding[] | undefined;
  for (const leak of uses.filter(isLeak).toSorted((a, b) => isCast(b) - isCast(a) || byStart(a, b))) {
    const isBesidePaid = accounts.some(
      (each) =>
        ["any", "assertion"].includes(each.allowance.hatch) && each.uses.length > 0 && isInside(each, leak),
    );
    const follows =
      isBesidePaid &&
      !(remaining ??= leaksDespite(context, accounts)).some(({ start }) =>
        leak.findings.some((finding) => finding.start === start),
      );
    if (!follows) refused.push(...pay(leak));
  }
  return refused;
}

/** The leaks that are left when each allowed `any` stays one, and an object's values have the types that it shows. */
function leaksDespite(context: RuleContext, accounts: readonly Account[]): Finding[] {
  const spared = accounts
    .flatMap(({ uses }) => uses.flatMap(({ findings }) => findings))
    .map((finding) => nodeOf(context, finding))
    .filter(({ kind }) => kind === ts.SyntaxKind.AnyKeyword);
  return leaksIn(context, newCheckerWithoutAny(context, {}, spared, [betterBuiltIns(), exactObjects()]));
}

function isInside({ scope = [] }: Account, { start }: Use): boolean {
  return scope.some(({ pos, end }) => pos <= start && start < end);
}

function covers(account: Account, use: Use): boolean {
  return use.kinds.includes(account.allowance.hatch) && isInside(account, use);
}

/** The finding, with why the puzzle's allowance does not cover it in front of its own message. */
function explained(finding: RuleFinding, use: Use, accounts: readonly Account[]): RuleFinding {
  const kinds = [finding.rule.kind, ...use.kinds, ...(use.isBoundless ? ["assertion"] : [])];
  const related = accounts.filter(({ allowance }) => kinds.includes(allowance.hatch));
  if (related.length === 0) return finding;
  const why = related.some((account) => covers(account, use))
    ? "This is one too many."
    : finding.rule.isOutward
      ? "The `any` must stay inside, and this one reaches the callers."
      : related.some((account) => isInside(account, use))
        ? "It must name the value's real type, since a cast to `any` or `never` fits everywhere."
        : "This one is outside that declaration.";
  const allowed = related.map(({ allowance }) => describeAllowance(allowance)).join(", and ");
  return { ...finding, message: `This puzzle allows only ${allowed}. ${why} ${finding.message}` };
}

function byStart(a: Use, b: Use): number {
  return a.start - b.start;
}
