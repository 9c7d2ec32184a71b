import { describeProblem, type Problem } from "../../pack/problem";
import type { PackReading } from "../../pack/read-pack";
import type { PuzzleAudit } from "./audit";

export type PackAudit = readonly PuzzleAudit[];

/** Adds what the reader found to the audits of the puzzles, with an entry for each one that it could not read. */
export function packAudit(
  { problems, unlisted, ignored }: PackReading,
  audits: readonly PuzzleAudit[],
): PackAudit {
  const byId = new Map(audits.map((audit) => [audit.id, structuredClone(audit)]));
  const add = (list: "errors" | "warnings", problem: Problem): void => {
    const id = problem.puzzle ?? problem.file;
    const audit = byId.get(id) ?? { id, errors: [], warnings: [] };
    audit[list].push(describeProblem(problem));
    byId.set(id, audit);
  };
  for (const problem of [...problems, ...unlisted]) add("errors", problem);
  for (const problem of ignored) add("warnings", problem);
  return [...byId.values()];
}
