import type { AuditJudge } from "../audit/audit";
import type { JudgeClient } from "./client";

/** Lets an audit use the judge in a worker. */
export function auditJudgeOf(client: JudgeClient, signal?: AbortSignal): AuditJudge {
  return {
    judge: (puzzle, attempt) => client.judge(puzzle, attempt, signal),
    mutants: (puzzle, original) => client.ask("mutants", puzzle, original, [], signal),
    attacks: (puzzle, original) => client.ask("attacks", puzzle, original, [], signal),
    accidentalRefusals: (puzzle, solution) => client.ask("accidentalRefusals", puzzle, solution, [], signal),
  };
}
