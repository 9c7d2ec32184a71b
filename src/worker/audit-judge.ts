import type { AuditJudge } from "../audit/audit";
import type { CompiledExample } from "../audit/concept-claims";
import type { ExampleSetting } from "../pack/pack";
import { LimitError, type JudgeClient } from "./client";
import { CONCEPT_EXAMPLE } from "./code";

/** Lets an audit use the judge in a worker. */
export function auditJudgeOf(client: JudgeClient, signal?: AbortSignal): AuditJudge {
  return {
    // A busy machine must not fail a starter or a solution. The many changed copies are asked only for their status.
    judge: (puzzle, attempt) =>
      puzzle.detail === "status"
        ? client.judge(puzzle, attempt, signal)
        : client.judgePatiently(puzzle, attempt, signal),
    mutants: (puzzle, original) => client.ask("mutants", puzzle, original, [], signal),
    attacks: (puzzle, original) => client.ask("attacks", puzzle, original, [], signal),
    accidentalRefusals: (puzzle, solution) => client.ask("accidentalRefusals", puzzle, solution, [], signal),
  };
}

/** Lets the audit of a concept's page use the compiler in a worker. */
export async function compileExample(
  client: JudgeClient,
  text: string,
  setting?: ExampleSetting,
): Promise<CompiledExample> {
  try {
    return await client.ask("errorsAndQueries", { ...CONCEPT_EXAMPLE, ...setting }, text, []);
  } catch (error) {
    if (error instanceof LimitError) return { limit: error.message };
    throw error;
  }
}
