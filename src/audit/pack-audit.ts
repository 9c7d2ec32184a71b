import { leftoversIn } from "../pack/leftovers";
import { describeProblem, type Problem } from "../common/problem";
import type { PackReading } from "../pack/read-pack";
import type { PuzzleAudit } from "./audit";

export interface PackAudit {
  readonly puzzles: readonly PuzzleAudit[];
  /** What belongs to no puzzle. Its id is that of the file. */
  readonly manifest?: PuzzleAudit;
}

/** Adds what the reader found to the audits of the puzzles, with an entry for each one that it could not read. */
export function packAudit(
  { pack, problems, unlisted, doubts }: PackReading,
  audits: readonly PuzzleAudit[],
): PackAudit {
  const byId = new Map<string | undefined, PuzzleAudit>(
    audits.map((audit) => [audit.id, structuredClone(audit)]),
  );
  const add = (list: "errors" | "warnings" | "advice", problem: Problem): void => {
    const audit = byId.get(problem.puzzle) ?? {
      id: problem.puzzle ?? problem.file,
      errors: [],
      warnings: [],
    };
    (audit[list] ??= []).push(describeProblem(problem));
    byId.set(problem.puzzle, audit);
  };
  for (const problem of [...problems, ...unlisted]) add("errors", problem);
  for (const problem of doubts) add("warnings", problem);
  for (const problem of leftoversIn(pack)) add("advice", problem);
  const manifest = byId.get(undefined);
  return { puzzles: [...byId.values()].filter((audit) => audit !== manifest), manifest };
}
