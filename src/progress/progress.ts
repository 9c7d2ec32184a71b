import type { Status } from "../judge/verdict";
import { Notebook, type Why } from "./notebook";
import { standingOf, STATE, type PuzzleRecord, type Standing } from "./record";
import { afterSolving } from "./review";
import type { Fields } from "./schema";
import type { SiteStorage } from "./site-storage";
import { answerOf, answersToKeep } from "./solved-answers";

export interface PuzzleRef {
  readonly pack: string;
  readonly puzzle: string;
}

/** A verdict on a draft or an answer, with what the record needs to know of the puzzle. */
export interface Judged {
  readonly text: string;
  readonly status: Status;
  readonly fingerprint?: string;
  readonly hintCount: number;
}

export function idOf({ pack, puzzle }: PuzzleRef): string {
  return `${pack}/${puzzle}`;
}

/** A learner's work on puzzles. Every change is written at once, so closing the tab loses nothing. */
export class Progress {
  readonly notebook: Notebook<typeof STATE>;
  readonly storage: SiteStorage;
  readonly changes: SiteStorage["changes"];

  constructor(storage: SiteStorage) {
    this.notebook = new Notebook(storage, "puzzle", STATE);
    this.storage = storage;
    this.changes = storage.changes;
  }

  read(ref: PuzzleRef): PuzzleRecord {
    return this.notebook.read(idOf(ref));
  }

  standing(pack: string, puzzle: string): Standing {
    return standingOf(this.read({ pack, puzzle }));
  }

  /** Every puzzle that has a record, in any pack, open or not. */
  refs(): PuzzleRef[] {
    return this.notebook.ids().flatMap((id) => {
      const [pack, puzzle] = id.split("/");
      return pack && puzzle ? { pack, puzzle } : [];
    });
  }

  /** Sets the draft, or with none goes back to the starter. Give `why` unless this is ordinary typing. */
  write(ref: PuzzleRef, draft: string | undefined, why?: Why, edited?: number): void {
    this.notebook.write(idOf(ref), draft, why, edited);
    this.#markUnjudged(ref, draft !== undefined && draft !== this.read(ref).answer);
  }

  update(ref: PuzzleRef, change: Omit<Fields<typeof STATE>, "answer">): void {
    this.notebook.update(idOf(ref), change);
  }

  /** Whether the draft was left before its verdict came. */
  isUnjudged(ref: PuzzleRef): boolean {
    return this.storage.get(this.notebook.keyOf(idOf(ref), "unjudged")) !== null;
  }

  /** A draft that solves the puzzle becomes the answer, and an answer that no longer does is marked. */
  noteVerdict(ref: PuzzleRef, { text, status, fingerprint = "", hintCount }: Judged): void {
    const record = this.read(ref);
    const isDraft = text === record.draft;
    if (isDraft) this.#markUnjudged(ref, false);
    const isAnswer = text === record.answer;
    if (!isAnswer && !(isDraft && status === "solved")) return;

    const now = Date.now();
    const isOutdated = status !== "solved" || undefined;
    const review = isDraft && !isOutdated ? afterSolving(record, hintCount, now) : undefined;
    if (isAnswer && !review && record.isOutdated === isOutdated && record.judgedAgainst === fingerprint)
      return;
    const kept = isAnswer ? [] : answersToKeep(record, text, now);
    if (kept.length > 0) this.notebook.keep(idOf(ref), ...kept);
    const answered = isAnswer ? record.answered : now;
    this.notebook.update(idOf(ref), {
      ...review,
      answer: text,
      answered,
      isOutdated,
      judgedAgainst: fingerprint,
    });
  }

  /** Back to the starter. The puzzle stays solved. */
  startReview(ref: PuzzleRef): void {
    this.notebook.keep(idOf(ref), ...answerOf(this.read(ref)));
    this.write(ref, undefined, "review");
    this.update(ref, { hints: undefined, skippedHints: undefined, reviewAt: undefined, isReviewing: true });
  }

  /** Starts a pack afresh. Each puzzle's draft and answer go into its history. */
  resetPack(pack: string, why: Why = "reset"): void {
    for (const ref of this.refs().filter((each) => each.pack === pack)) {
      this.notebook.keep(idOf(ref), ...answerOf(this.read(ref)));
      this.write(ref, undefined, why, 0);
      this.notebook.update(
        idOf(ref),
        Object.fromEntries(Object.keys(STATE).map((name) => [name, undefined])),
      );
    }
  }

  /** The mark has a key of its own, since it changes with every key and nothing on the page shows it. */
  #markUnjudged(ref: PuzzleRef, isUnjudged: boolean): void {
    try {
      this.storage.set(this.notebook.keyOf(idOf(ref), "unjudged"), isUnjudged ? "1" : null);
    } catch {
      // The draft is then judged when its puzzle is next opened.
    }
  }
}
