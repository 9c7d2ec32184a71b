/** The options of the commands that publish a pack, and their account of what went out. */
import type { Command } from "commander";
import type { Handout, HandoutOptions } from "../publish/handout";
import { puzzlesOf } from "../pack/pack";
import { plural } from "../common/plural";
import { describeProblem } from "../common/problem";

export function withHandoutOptions(
  command: Command,
  byDefault = 'left out, unless pack.yaml says "solutions: shown"',
): Command {
  return command
    .option("--solutions", `include the solutions and the wrong answers (default: ${byDefault})`)
    .option("--no-solutions", "leave out the solutions and the wrong answers, whatever the pack says")
    .option(
      "--no-more-checks",
      "leave out more-checks.ts, so that learners cannot read it; grade against the whole pack",
    );
}

/** Says what learners can read, so that nobody gives the answers away unawares. It starts with the number of puzzles. */
export function describeHandout(
  { pack, lacksAnswers, unlisted, giveaways }: Handout,
  options: HandoutOptions,
): string {
  const puzzles = puzzlesOf(pack);
  const hasAnswers = puzzles.some(
    ({ solutions, wrongAnswers }) => solutions.length + wrongAnswers.length > 0,
  );
  const hasExplanations = puzzles.some(({ prose }) => prose.explanation !== "");
  return [
    `${plural(puzzles.length, "puzzle")}, ${hasAnswers ? "with" : "without"} solutions.`,
    hasAnswers &&
      (options.solutions
        ? "Learners can read the solutions."
        : 'Learners can read the solutions, because pack.yaml says "solutions: shown". For marked work, add --no-solutions.'),
    lacksAnswers && options.solutions === undefined && "To include the solutions, add --solutions.",
    !hasAnswers && hasExplanations && "The explanations in puzzle.md are included.",
    pack.withheld &&
      "more-checks.ts is left out, so learners may see Solved for an answer that the whole pack refuses. Grade against the whole pack.",
    unlisted.length > 0 && `Left out, because pack.yaml does not list them: ${unlisted.join(", ")}.`,
    ...giveaways.map((problem) => `Warning: ${describeProblem(problem)}`),
  ]
    .filter(Boolean)
    .join("\n  ");
}

/** `describeHandout` for each pack of a site, under its id. */
export function describeHandouts(handouts: readonly Handout[], options: HandoutOptions): string {
  return handouts.map((handout) => `${handout.pack.id}: ${describeHandout(handout, options)}`).join("\n");
}
