import type { NextStep, Verdict } from "../../judge/verdict";
import type { PuzzleCode } from "../../pack/pack";
import { messageOf } from "../../common/problem";
import { Store } from "../../common/store";
import type { JudgeClient } from "../../worker/client";
import { pinnedExampleAfter } from "./pinned-example";

export interface JudgingState {
  /** The latest verdict, with the text that it is about, which may no longer be the text in the editor. */
  readonly judged?: { readonly text: string; readonly verdict: Verdict };
  /** The verdict on the untouched puzzle. */
  readonly untouched?: Verdict;
  readonly pinnedExample?: NextStep;
  /** Why there can be no verdict: the compiler did not load, or the puzzle's options are unusable. */
  readonly failure?: string;
}

/** Keeps a verdict following the text: each new text withdraws the request for the one before. */
export class Judging extends Store<JudgingState> {
  readonly #client: Pick<JudgeClient, "judge">;
  readonly #puzzle: PuzzleCode;

  constructor(client: Pick<JudgeClient, "judge">, puzzle: PuzzleCode, untouched?: Verdict) {
    super({ untouched });
    this.#client = client;
    this.#puzzle = puzzle;
  }

  async follow(text: string, signal: AbortSignal): Promise<Verdict | undefined> {
    const judge = (attempt: string): Promise<Verdict> => this.#client.judge(this.#puzzle, attempt, signal);
    const { starter } = this.#puzzle;
    if (this.get().failure !== undefined) this.set({ ...this.get(), failure: undefined });
    // A reset starts afresh, even if the next edit comes before its verdict.
    if (text === starter && this.get().pinnedExample) this.set({ ...this.get(), pinnedExample: undefined });
    try {
      const first = this.get().untouched ? undefined : await judge(starter);
      if (first) this.set({ untouched: first });
      const verdict = first && text === starter ? first : await judge(text);
      if (signal.aborted) return undefined;
      const pinnedExample = pinnedExampleAfter(this.get().pinnedExample, verdict);
      this.set({ ...this.get(), judged: { text, verdict }, pinnedExample });
      return verdict;
    } catch (error) {
      if (!signal.aborted) this.set({ ...this.get(), failure: messageOf(error) });
      return undefined;
    }
  }
}
