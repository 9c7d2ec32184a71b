import { useEffect, useEffectEvent } from "react";
import type { PuzzleCode } from "../../pack/pack";
import { client } from "../services";
import type { Draft } from "./draft";

/** The puzzle may have changed since it was solved, so opening it judges the saved answer again. */
export function useRejudgedAnswer(puzzle: PuzzleCode, draft: Draft): void {
  const settle = useEffectEvent((answer: string, isOutdated: boolean) => {
    const { record } = draft;
    if (record.answer === answer && (record.isOutdated ?? false) !== isOutdated) draft.update({ isOutdated });
  });
  const rejudge = useEffectEvent(async (signal: AbortSignal) => {
    const { answer, draft: text } = draft.record;
    // When the answer is also the text in the editor, the live verdict settles it.
    if (answer === undefined || answer === text) return;
    const { status } = await client.judge(puzzle, answer, signal);
    if (status !== "limit") settle(answer, status === "unsolved");
  });
  useEffect(() => {
    const withdrawal = new AbortController();
    // If the judge cannot run, the live verdict says so.
    rejudge(withdrawal.signal).catch(() => undefined);
    return () => withdrawal.abort();
  }, [puzzle]);
}
