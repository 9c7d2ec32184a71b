/** Proves that a puzzle is what it claims to be. It reaches the compiler only through its `AuditJudge`. */
import { diffLines } from "diff";
import { conditionsOf } from "../pack/hint-conditions";
import { codeOf, trueName, type Puzzle, type PuzzleCode } from "../pack/pack";
import { describeProblem, messageOf, type Problem } from "../common/problem";
import { holds } from "../judge/hints";
import { codesOf, describeReason, type Verdict } from "../judge/verdict";
import type { Diagnostic } from "../explain/shapes";
import type { AccidentalRefusal } from "./accidental-refusals";
import { allowanceFaults } from "./allowances";
import type { Mutant } from "./mutation";
import { setUpFaults, unlistedFaults } from "./set-up";

export interface AuditJudge {
  judge(puzzle: PuzzleCode, attempt: string): Promise<Verdict>;
  mutants(puzzle: PuzzleCode, original: string): Promise<readonly Mutant[]>;
  attacks(puzzle: PuzzleCode, original: string): Promise<readonly Mutant[]>;
  accidentalRefusals(puzzle: PuzzleCode, solution: string): Promise<readonly AccidentalRefusal[]>;
}

export interface PuzzleAudit {
  readonly id: string;
  errors: string[];
  warnings: string[];
  /** What could be better, such as a hole that a `more-checks.ts` would close. It never fails a pack. */
  advice?: string[];
}

/** A table of cases can run to thousands of characters, and its start shows what it is. */
const LINE_LENGTH = 160;

export async function auditPuzzle(puzzle: Puzzle, auditJudge: AuditJudge): Promise<PuzzleAudit> {
  const audit: PuzzleAudit = { id: puzzle.id, errors: [], warnings: [] };
  const note = (list: "errors" | "warnings" | "advice", file: string, message: string, line?: number): void =>
    void (audit[list] ??= []).push(describeProblem({ file: pathOf(puzzle, file), line, message }));
  const noteAll = (faults: readonly Problem[]): void => {
    for (const { file, message, line } of faults) note("errors", file, message, line);
  };
  const code: PuzzleCode = { ...codeOf(puzzle), detail: "findings" };
  const statusOnly: PuzzleCode = { ...code, detail: "status" };
  const attack = async (file: string, original: string): Promise<void> => {
    const report = async (
      mutants: readonly Mutant[],
      list: "warnings" | "advice",
      checks: string,
    ): Promise<void> => {
      // Each is judged on its own, so that one that hangs the compiler costs only its own time limit.
      for (const { change, remedy, code: mutant } of mutants) {
        if (
          isCalledHarmless(puzzle, change) ||
          (await auditJudge.judge(statusOnly, mutant)).status !== "solved"
        )
          continue;
        const fault = list === "advice" ? "would help: the checks accept" : "is too weak: it accepts";
        note(
          list,
          checks,
          `${fault} ${trueName(file, puzzle)} with ${change}. ${remedy}\n${changedLines(original, mutant)}`,
        );
      }
    };
    const hasMoreChecks = puzzle.moreChecks !== undefined;
    await report(
      await auditJudge.mutants(code, original),
      "warnings",
      hasMoreChecks ? "more-checks.ts" : "checks.ts",
    );
    await report(
      await auditJudge.attacks(code, original),
      hasMoreChecks ? "warnings" : "advice",
      "more-checks.ts",
    );
  };

  try {
    const untouched = await auditJudge.judge(code, puzzle.starter);
    const codes = codesOf(untouched);
    const faults = setUpFaults(puzzle, "puzzle.ts", puzzle.starter, untouched);
    // A broken import may be the very thing to mend, and then a solution shows how.
    const [first] = puzzle.solutions;
    const isMended =
      faults.length === 0 ||
      (first
        ? (await auditJudge.judge(statusOnly, first.code)).status === "solved"
        : codes.join() === puzzle.errors.join());
    const slips = isMended ? unlistedFaults(puzzle, untouched) : faults;
    if (slips.length > 0) {
      noteAll(slips);
      return audit;
    }
    if (untouched.status === "limit")
      note("errors", "puzzle.ts", `cannot be judged. ${reasonsOf(untouched, puzzle)}`);
    else if (untouched.status === "solved")
      note(
        "errors",
        "puzzle.ts",
        "is solved before the learner touches it. Break it, or add a check that it fails.",
      );
    else if (codes.join() !== puzzle.errors.join()) {
      note(
        "errors",
        "puzzle.md",
        `lists the errors [${puzzle.errors.join(", ")}], but the untouched puzzle gives others. Write "errors: [${codes.join(", ")}]".`,
      );
    }
    for (const condition of puzzle.prose.hints.flatMap(conditionsOf)) {
      const isMet = holds(condition, untouched);
      if (isMet !== false)
        note(
          "warnings",
          "puzzle.md",
          `has a hint that is done with "${condition}", which ${isMet ? "holds for the untouched puzzle" : `is no goal in ${trueName("checks.ts", puzzle)}`}. Name a goal that it misses, or one of its errors.`,
        );
    }
    for (const { message, place } of misspellings(puzzle, untouched))
      note(
        "warnings",
        place.file,
        `uses a name that ${trueName("puzzle.ts", puzzle)} seems to misspell: ${message} Correct it, or learners will think the slip is the puzzle.`,
        place.line,
      );
    if (untouched.status === "unsolved") await attack("puzzle.ts", puzzle.starter);

    if (puzzle.solutions.length === 0)
      note(
        "warnings",
        trueName("puzzle.ts", puzzle).replace("puzzle", "solution"),
        "is missing, so nothing proves that the puzzle can be solved. Add one.",
      );
    const ofSolutions: Verdict[] = [];
    for (const [index, { file, code: solution }] of puzzle.solutions.entries()) {
      const verdict = await auditJudge.judge(code, solution);
      ofSolutions.push(verdict);
      if (verdict.status !== "solved") {
        const own = setUpFaults(puzzle, file, solution, verdict);
        noteAll(own);
        if (own.length === 0)
          note("errors", file, `is a solution, but the judge rejects it:\n${reasonsOf(verdict, puzzle)}`);
        continue;
      }
      for (const { diagnostic, isCertain } of await auditJudge.accidentalRefusals(code, solution)) {
        const message = `has a @ts-expect-error that ${file} satisfies only through a misspelt or unimported name: ${diagnostic.message} Correct or import the name.`;
        note(isCertain ? "errors" : "warnings", diagnostic.place.file, message, diagnostic.place.line);
      }
      if (index === 0) await attack(file, solution);
    }

    for (const { list, message } of allowanceFaults(puzzle, ofSolutions)) note(list, "puzzle.md", message);

    for (const { file, code: wrong } of puzzle.wrongAnswers) {
      const verdict = await auditJudge.judge(statusOnly, wrong);
      if (verdict.status === "solved")
        note("errors", file, "is a wrong answer, but the judge accepts it. Add a check that it fails.");
      else if (verdict.status === "limit")
        note(
          "warnings",
          file,
          `cannot be judged, so nothing proves that it is rejected. ${reasonsOf(verdict, puzzle)}`,
        );
    }
  } catch (error) {
    note("errors", "puzzle.md", messageOf(error));
  }
  return audit;
}

/** Errors in the checks for which the compiler suggests one of the starter's names, which no solution has kept. */
function misspellings({ starter, solutions }: Puzzle, { diagnostics }: Verdict): Diagnostic[] {
  const has = (code: string, name: string): boolean => code.split(/[^\p{ID_Continue}$]+/u).includes(name);
  return diagnostics.filter(({ message, place }) => {
    const [, name] = /Did you mean (?:to write )?'(.+)'\?$/.exec(message) ?? [];
    return (
      place.file === "checks.ts" &&
      name &&
      has(starter, name) &&
      !solutions.some(({ code }) => has(code, name))
    );
  });
}

/** Some changes leave a sound answer, which only the author can tell: `// harmless: <the change>`, then why. */
function isCalledHarmless({ moreChecks = "" }: PuzzleCode, change: string): boolean {
  return moreChecks.includes(`// harmless: ${change}`);
}

function reasonsOf({ reasons }: Verdict, puzzle: Puzzle): string {
  return reasons
    .map((reason) => describeReason({ ...reason, file: reason.file && trueName(reason.file, puzzle) }))
    .join("\n");
}

/** From the top of the pack. */
function pathOf(puzzle: Puzzle, file: string): string {
  const name = trueName(file, puzzle);
  return name.startsWith("../") ? name.slice("../".length) : `${puzzle.id}/${name}`;
}

function changedLines(before: string, after: string): string {
  return diffLines(before, after)
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) =>
      value
        .trimEnd()
        .split("\n")
        .filter((line) => line.trim() !== "")
        .map(
          (line) =>
            `${added ? "+" : "-"} ${line.length > LINE_LENGTH ? `${line.slice(0, LINE_LENGTH)}…` : line}`,
        ),
    )
    .join("\n");
}
