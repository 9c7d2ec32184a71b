import { pointsOf, type PuzzleOutline } from "../pack/pack";
import { mergeWork } from "../progress/merge";
import type { Progress } from "../progress/progress";
import { isJudgedSolved, type PuzzleRecord } from "../progress/record";
import { isBlank, type Launch } from "./launch";
import type { LessonAttempt } from "./lesson-attempt";
import { succeeds, type RunTime } from "./run-time";
import { encodeSuspended, keyOf, type Suspended } from "./suspend-data";

export interface Visit {
  readonly runTime: RunTime;
  readonly launch: Launch;
  readonly suspended: Suspended;
  readonly attempt: LessonAttempt;
  readonly progress: Progress;
  readonly pack: string;
  readonly puzzles: readonly PuzzleOutline[];
}

/** By the name of their element in the course site's data. */
type Values = Readonly<Record<string, string>>;

/** Without this a course site may start the next visit from nothing. */
const KEEP_DATA: Values = { "cmi.core.exit": "suspend" };

/** One visit to a pack on a course site: brings the learner's progress in, and reports it back. */
export class Lesson {
  /** The puzzle that was open at the end of the last visit. */
  readonly resumeAt?: string;
  readonly #visit: Visit;
  /** It only grows: neither a reset nor a changed puzzle takes a mark away. */
  readonly #solved: Set<string>;
  readonly #start = Date.now();
  /** What the course site holds, as far as it takes to tell whether there is anything to send. */
  #recorded: {
    readonly score: number;
    readonly status?: string;
    readonly code: string;
    readonly puzzle?: string;
  };
  #hasFailed: boolean;
  /** Whether the run-time holds a status, committed or not. */
  #hasStatus: boolean;

  constructor(visit: Visit) {
    const { launch, suspended, progress, pack, puzzles } = visit;
    this.#visit = visit;
    this.#hasFailed = visit.attempt.isUnconfirmed;
    this.#hasStatus = launch.status !== undefined;
    this.resumeAt = puzzles.find(({ id }) => keyOf(id) === launch.location)?.id;
    this.#solved = new Set(suspended.solved);
    mergeWork(progress, { puzzles: suspended.records.map((saved) => ({ pack, ...saved })) });
    for (const puzzle of this.#solved)
      if (this.#read(puzzle).answer === undefined)
        progress.update({ pack, puzzle }, { isSolvedElsewhere: true });

    const { score, status } = launch;
    this.#recorded = {
      score,
      status,
      code: launch.suspendData === "" ? "" : this.#code(),
      puzzle: this.resumeAt,
    };
    // Now, because the course site may end the visit before this page hears that it is closing.
    if (launch.isForCredit && !isBlank(launch)) this.#set(KEEP_DATA);
  }

  /** Whether a puzzle has been solved since the last report. */
  get hasNews(): boolean {
    return this.#judgedSolved().some((id) => !this.#solved.has(id));
  }

  /** Sends what has changed, if anything has, and says whether the course site is up to date. */
  report(openPuzzle?: string): boolean {
    const { launch, attempt, puzzles } = this.#visit;
    if (!launch.isForCredit) return true;
    const { hasNews } = this;
    for (const id of this.#judgedSolved()) this.#solved.add(id);
    const solved = puzzles.filter(({ id }) => this.#solved.has(id));
    const earned = Math.round((pointsOf(solved) / (pointsOf(puzzles) || 1)) * 10_000) / 100;
    const recorded = this.#recorded;
    const code = this.#code();
    const puzzle = openPuzzle ?? recorded.puzzle;
    // A course site may keep whole numbers only.
    const isBehind = hasNews || Math.floor(earned) > recorded.score;
    const hasMoved = code !== "" && puzzle !== recorded.puzzle;
    if (!this.#hasFailed && !isBehind && !hasMoved && code === recorded.code) return true;

    const score = Math.max(recorded.score, earned);
    const status = statusAfter(recorded.status, solved.length === puzzles.length, score > recorded.score);
    const values: Values = {
      ...(score > 0 && {
        "cmi.core.score.min": "0",
        "cmi.core.score.max": "100",
        "cmi.core.score.raw": String(score),
      }),
      ...(status !== recorded.status && { "cmi.core.lesson_status": status }),
      "cmi.suspend_data": this.#suspendData(),
      ...(puzzle !== undefined && { "cmi.core.lesson_location": keyOf(puzzle) }),
      ...KEEP_DATA,
    };
    const isReady = !this.#hasFailed || (this.#set(slightlyOff(values)) && this.#commit());
    const isSet = this.#set(values);
    this.#hasStatus ||= isSet;
    this.#hasFailed = !(this.#commit() && isSet && isReady);
    if (this.#hasFailed) return false;
    this.#recorded = { score, status, code, puzzle };
    attempt.noteRecorded();
    return true;
  }

  finish(openPuzzle?: string): void {
    const { runTime, launch } = this.#visit;
    this.report(openPuzzle);
    // To finish a lesson that has no status is to complete it: the standard says so, and Moodle does it.
    if (!this.#hasStatus) return;
    if (launch.isForCredit) {
      this.#set({ ...KEEP_DATA, "cmi.core.session_time": timeSpan(Date.now() - this.#start) });
      this.#commit();
    }
    succeeds(() => runTime.LMSFinish(""));
  }

  #read(puzzle: string): PuzzleRecord {
    return this.#visit.progress.read({ pack: this.#visit.pack, puzzle });
  }

  #judgedSolved(): string[] {
    return this.#visit.puzzles
      .filter(({ id, fingerprint }) => isJudgedSolved(this.#read(id), fingerprint))
      .map(({ id }) => id);
  }

  #recordsWithCode(): [puzzle: string, record: PuzzleRecord][] {
    return this.#visit.puzzles
      .map(({ id }): [string, PuzzleRecord] => [id, this.#read(id)])
      .filter(([, { draft, answer }]) => (draft ?? answer) !== undefined);
  }

  /** All the learner's code as one text, which is empty when there is none. */
  #code(): string {
    return this.#recordsWithCode()
      .map(([id, { draft, answer }]) => JSON.stringify([id, draft, answer]))
      .join("");
  }

  #suspendData(): string {
    const solved = this.#solved;
    // Work in progress matters more than an answer whose mark is safe.
    const records = this.#recordsWithCode()
      .sort(
        ([a, one], [b, other]) => Number(solved.has(a)) - Number(solved.has(b)) || other.edited - one.edited,
      )
      .map(([puzzle, record]) => ({ puzzle, record, history: [] }));
    const { attempt, puzzles } = this.#visit;
    return encodeSuspended(
      puzzles.map(({ id }) => id),
      { attemptId: attempt.id, solved, records },
    );
  }

  #set(values: Values): boolean {
    return Object.entries(values)
      .map(([element, value]) => succeeds(() => this.#visit.runTime.LMSSetValue(element, value)))
      .every(Boolean);
  }

  #commit(): boolean {
    return succeeds(() => this.#visit.runTime.LMSCommit(""));
  }
}

/** A course site decides on `passed` and `failed`. A pass stays, and a failure stays until the score rises. */
function statusAfter(before: string | undefined, isAllSolved: boolean, hasRisen: boolean): string {
  if (before === "passed" || before === "completed" || (before === "failed" && !hasRisen)) return before;
  return isAllSolved ? "completed" : "incomplete";
}

/**
 * Moodle commits only the values that have changed since its last try, even if that try failed. So a plain retry
 * would succeed and store nothing. Committing these first makes the real values count as changed.
 */
function slightlyOff(values: Values): Values {
  const {
    "cmi.core.score.raw": score,
    "cmi.core.lesson_status": status,
    "cmi.suspend_data": data = "",
  } = values;
  return {
    ...(score && { "cmi.core.score.raw": (Number(score) - 0.01).toFixed(2) }),
    ...(status === "completed" && { "cmi.core.lesson_status": "incomplete" }),
    // The marks stay whole: only the code after them, or the dot before it, is cut short.
    "cmi.suspend_data": data.slice(0, -1),
  };
}

function timeSpan(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const parts = [Math.min(9_999, Math.floor(seconds / 3_600)), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}
