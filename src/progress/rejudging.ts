import type { Verdict } from "../judge/verdict";
import { puzzlesOf, type Pack, type PuzzleSummary } from "../pack/pack";
import type { Progress } from "./progress";
import { awaitsJudging } from "./record";
import { Store } from "./store";

export interface AnswerJudge<P> {
  packs(): readonly P[];
  judge(pack: P, puzzle: string, answer: string): Promise<Pick<Verdict, "status" | "isOutOfTime">>;
  /** Called when nothing is left to judge. */
  rest(): void;
}

/** Judges, one by one, the saved answers that came from elsewhere or whose puzzle has changed. */
export class Rejudging<P extends Pack<PuzzleSummary>> {
  readonly isBusy = new Store(false);
  readonly #progress: Progress;
  readonly #judge: AnswerJudge<P>;
  /** The answer last tried for each puzzle. An updated pack has new summaries, and so is tried afresh. */
  #tried = new WeakMap<PuzzleSummary, { readonly answer: string; readonly gotVerdict: boolean }>();

  constructor(progress: Progress, judge: AnswerJudge<P>) {
    this.#progress = progress;
    this.#judge = judge;
  }

  /** Call this whenever progress or the packs have changed. */
  async catchUp(): Promise<void> {
    if (this.isBusy.get()) return;
    let next = this.#next();
    if (!next) return;
    this.isBusy.set(true);
    for (; next; next = this.#next()) await this.#settle(...next);
    this.#judge.rest();
    this.isBusy.set(false);
  }

  /** The same, and answers that got no verdict earlier are tried once more. */
  retry(): Promise<void> {
    this.#tried = new WeakMap();
    return this.catchUp();
  }

  #next(): [pack: P, puzzle: PuzzleSummary, answer: string] | undefined {
    for (const pack of this.#judge.packs())
      for (const puzzle of puzzlesOf(pack)) {
        const record = this.#progress.read({ pack: pack.id, puzzle: puzzle.id });
        if (record.answer === undefined || !awaitsJudging(record, puzzle.fingerprint)) continue;
        const tried = this.#tried.get(puzzle);
        // A tab on another version of the site notes another fingerprint, and the two must not take turns for ever.
        const isDone =
          tried?.answer === record.answer && (!tried.gotVerdict || record.judgedAgainst !== undefined);
        if (!isDone) return [pack, puzzle, record.answer];
      }
    return undefined;
  }

  async #settle(pack: P, puzzle: PuzzleSummary, answer: string): Promise<void> {
    const verdict = await this.#judge.judge(pack, puzzle.id, answer).catch(() => undefined);
    // A clock that ran out says more about the machine than about the answer.
    const gotVerdict = verdict !== undefined && !verdict.isOutOfTime;
    this.#tried.set(puzzle, { answer, gotVerdict });
    const ref = { pack: pack.id, puzzle: puzzle.id };
    if (gotVerdict && this.#progress.read(ref).answer === answer && this.#judge.packs().includes(pack))
      this.#progress.update(ref, {
        isOutdated: verdict.status !== "solved" || undefined,
        judgedAgainst: puzzle.fingerprint ?? "",
      });
  }
}
