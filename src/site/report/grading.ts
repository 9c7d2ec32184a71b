import type { HandIn } from "../../grading/hand-in";
import { mark, type MarkedFile } from "../../grading/marking";
import type { Puzzle } from "../../pack/pack";
import { Store } from "../../common/store";
import { client } from "../services/client";
import { linesOf } from "../components/Problems";
import { handIns } from "./class-files";
import type { MarkingPack } from "./marking-packs";

export interface GradedFile extends MarkedFile {
  readonly handIn: HandIn;
}

export interface GradingState {
  readonly puzzles: readonly Puzzle[];
  readonly graded: ReadonlyMap<HandIn, GradedFile>;
  /** Why grading has stopped: the pack or the judge could not be loaded. */
  readonly failure?: readonly string[];
}

/** A class's files, graded one after another against one pack. */
export class Grading extends Store<GradingState> {
  readonly pack: MarkingPack;
  readonly #withdrawal = new AbortController();
  #isWorking = false;

  constructor(pack: MarkingPack) {
    super({ puzzles: [], graded: new Map() });
    this.pack = pack;
  }

  /** Grades the files that it has not come to yet. */
  async catchUp(): Promise<void> {
    if (this.#isWorking) return;
    this.#isWorking = true;
    try {
      const puzzles = await this.pack.load();
      this.set({ puzzles, graded: this.get().graded });
      for (let handIn = this.#next(); handIn; handIn = this.#next()) {
        const marked = await mark(handIn, this.pack.id, puzzles, (puzzle, attempt) =>
          client.judgePatiently(puzzle, attempt, this.#withdrawal.signal),
        );
        this.set({ puzzles, graded: new Map(this.get().graded).set(handIn, { ...marked, handIn }) });
      }
    } catch (error) {
      this.set({ ...this.get(), failure: linesOf(error) });
    } finally {
      this.#isWorking = false;
    }
  }

  stop(): void {
    this.#withdrawal.abort();
  }

  #next(): HandIn | undefined {
    const { graded } = this.get();
    return this.#withdrawal.signal.aborted ? undefined : handIns.get().find((file) => !graded.has(file));
  }
}

let latest: Grading | undefined;

/** Another pack, or a change to this one, starts a new report from the same files. */
export function gradingAgainst(pack: MarkingPack): Grading {
  if (latest?.pack.source === pack.source) return latest;
  latest?.stop();
  return (latest = new Grading(pack));
}

handIns.subscribe(() => {
  if (handIns.get().length > 0) return;
  latest?.stop();
  latest = undefined;
});
