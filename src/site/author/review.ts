import { auditPuzzle, type PuzzleAudit } from "../../audit/audit";
import { unlistedFaults } from "../../audit/set-up";
import { codesOf } from "../../judge/verdict";
import { codeOf } from "../../pack/pack";
import { readPuzzleText } from "../../pack/puzzle-text";
import { collecting, describeProblem, messageOf, type Problem } from "../../common/problem";
import { withErrors } from "../../pack/write";
import { auditJudgeOf } from "../../worker/audit-judge";
import { client } from "../services/client";
import { changeFiles, packDrafts, type Texts } from "../storage/pack-drafts";
import { filesOf, manifestOf, puzzleIn } from "../packs/draft-outline";
import { offeredPackages } from "../packs/catalogue";
import type { OfferedPack } from "../packs/offered-packs";
import { withMissingPackages } from "./missing-packages";

/** Fills in a puzzle's `errors`, then audits it as `covary verify` would. */
export async function review(
  draftKey: string,
  texts: Texts,
  id: string,
  packs: readonly OfferedPack[],
  signal?: AbortSignal,
): Promise<PuzzleAudit> {
  const problems: Problem[] = [];
  const doubts: Problem[] = [];
  const puzzle = puzzleIn(texts, id, problems, doubts);
  if (manifestOf(texts)?.chapters.every(({ puzzles }) => !puzzles.includes(id))) {
    problems.push({
      file: "pack.yaml",
      message: `does not list "${id}". Add it to a chapter, or remove the puzzle.`,
    });
  }
  const offered = offeredPackages(packs).flatMap(Object.keys);
  const errors = withMissingPackages(problems, texts, offered, id).map(describeProblem);
  if (!puzzle) return { id, errors, warnings: [] };
  try {
    const codes = await fillInErrors(draftKey, texts, id, signal);
    const audit = await auditPuzzle({ ...puzzle, errors: codes }, auditJudgeOf(client, signal));
    return {
      ...audit,
      errors: [...errors, ...audit.errors],
      warnings: [...doubts.map(describeProblem), ...audit.warnings],
    };
  } catch (error) {
    return { id, errors: [...errors, messageOf(error)], warnings: [] };
  }
}

export async function fillInErrors(
  draftKey: string,
  texts: Texts,
  id: string,
  signal?: AbortSignal,
): Promise<number[]> {
  const puzzle = puzzleIn(texts, id);
  if (!puzzle) return [];
  const verdict = await client.judge(codeOf(puzzle), puzzle.starter, signal);
  const path = `${id}/${filesOf(texts, id)[0]}`;
  // The author may have typed on while the judge worked, so this starts from the text as it is now.
  const markdown = packDrafts.get()?.get(draftKey)?.get(path);
  const listed = collecting([], () => readPuzzleText(path, texts.get(path) ?? ""))?.frontMatter.errors ?? [];
  // To list the code of a broken import would say that it is meant.
  if (unlistedFaults({ ...puzzle, errors: listed }, verdict).length > 0) return listed;
  const codes = codesOf(verdict);
  if (markdown !== undefined && verdict.parses && withErrors(markdown, codes) !== markdown) {
    changeFiles(draftKey, [[path, withErrors(markdown, codes)]]);
  }
  return codes;
}
