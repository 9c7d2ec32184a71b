import { describe, expect, test } from "vitest";
import { compilerErrors } from "../compiler/compilation";
import { RuleContext } from "../hatches/analysis/context";
import { findHatches } from "../hatches/find-hatches";
import type { Rule } from "../hatches/rule";
import { judge, puzzleWith } from "./judge";

interface Tables {
  /** Makes a whole file of a row's code. */
  readonly within?: (code: string) => string;
  /** Code in which no rule may find anything. */
  readonly valid: Readonly<Record<string, string>>;
  /** Code in which this rule must find something. */
  readonly invalid: Readonly<Record<string, string>>;
}

/** Tests a rule on two tables of code, each row under a name. Every row must compile. */
export function testRule(
  rule: Rule,
  { within = (code) => `export {};\n${code}`, valid, invalid }: Tables,
): void {
  const messagesFor = async (code: string): Promise<Record<"own" | "all", string[]>> => {
    const puzzle = puzzleWith("");
    const compilation = (await judge.workspace(puzzle)).compile(puzzle, within(code));
    const errors = compilerErrors(compilation);
    expect(errors.all.map(({ messageText }) => messageText)).toEqual([]);
    return {
      own: rule.find(new RuleContext(compilation, [])).map(({ message }) => message),
      all: findHatches(compilation, [], errors).map(({ message }) => message),
    };
  };
  describe(rule.principle, () => {
    test.each(Object.entries(valid))("valid: %s", async (_, code) => {
      expect((await messagesFor(code)).all).toEqual([]);
    });
    test.each(Object.entries(invalid))("invalid: %s", async (_, code) => {
      const { own, all } = await messagesFor(code);
      expect(all).toContain(own[0]);
    });
  });
}
