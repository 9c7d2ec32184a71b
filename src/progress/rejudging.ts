import type { Verdict } from "../judge/verdict";
import { puzzlesOf, type Pack, type PuzzleOutline } from "../pack/pack";
import type { Progress, PuzzleRef } from "./progress";
import { awaitsJudging } from "./record";
import { Store } from "../common/store";

export interface AnswerJudge<P> {
  packs(): readonly P[];
  judge(
    pack: P,
    puzzle: string,
    text: string,
  ): Promise<Pick<Verdict, "status" | "isOutOfTime"> & { hintCount: number }>;
  /** Called when nothing is left to judge. */
  rest(): void;
}

/**
 * Judges, one by one, the saved answers that came from elsewhere or whose puzzle has changed, and the drafts that
 * were left before their verdict came.
 */
export class Rejudging<P extends Pack<PuzzleOutline>> {
  readonly isBusy = new Store(false);
  readonly #progress: Progress;
  readonly #judge: AnswerJudge<P>;
  /** The answer last tried for each puzzle. An updated pack has new summaries, and so is tried afresh. */
  #tried = new WeakMap<PuzzleOutline, { readonly answer: string; readonly gotVerdict: boolean }>();
  #drafts: PuzzleRef[] = [];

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

  /** A draft that is being typed has no verdict either, so call this only on leaving a page, and name the puzzle on show. */
  judgeLeftDrafts(open?: PuzzleRef): Promise<void> {
    this.#drafts = this.#progress
      .refs()
      .filter(
        (ref) => this.#progress.isUnjudged(ref) && (ref.pack !== open?.pack || ref.puzzle !== open.puzzle),
      );
    return this.catchUp();
  }

  #next(): [pack: P, puzzle: PuzzleOutline, text: string] | undefined {
    const packs = this.#judge.packs();
    for (const pack of packs)
      for (const puzzle of puzzlesOf(pack)) {
        const record = this.#progress.read({ pack: pack.id, puzzle: puzzle.id });
        const left = this.#drafts.findIndex((ref) => ref.pack === pack.id && ref.puzzle === puzzle.id);
        if (left >= 0) this.#drafts.splice(left, 1);
        if (left >= 0 && record.draft !== undefined) return [pack, puzzle, record.draft];
        if (record.answer === undefined || !awaitsJudging(record, puzzle.fingerprint)) continue;
        const tried = this.#tried.get(puzzle);
        // A tab on another version of the site notes another fingerprint, and the two must not take turns for ever.
        const isDone =
          tried?.answer === record.answer && (!tried.gotVerdict || record.judgedAgainst !== undefined);
        if (!isDone) return [pack, puzzle, record.answer];
      }
    return undefined;
  }

  async #settle(pack: P, puzzle: PuzzleOutline, text: string): Promise<void> {
    const verdict = await this.#judge.judge(pack, puzzle.id, text).catch(() => undefined);
    // A clock that ran out says more about the machine than about the answer.
    const gotVerdict = verdict !== undefined && !verdict.isOutOfTime;
    this.#tried.set(puzzle, { answer: text, gotVerdict });
    if (gotVerdict && this.#judge.packs().includes(pack))
      this.#progress.noteVerdict(
        { pack: pack.id, puzzle: puzzle.id },
        { ...verdict, text, fingerprint: puzzle.fingerprint },
      );
  }
}
