/**
 * Finds where this browser keeps a learner's attempt at a lesson. Each attempt has an id, which the course site
 * carries in its suspend data, and a scope of storage named after it. So work follows the course site's record, and
 * not the package's path, which changes when the package is replaced and may be the same for two activities.
 */
import { oldScopes, oldWork } from "../progress/migration";
import { SiteStorage } from "../progress/site-storage";
import { isBlank, type Launch } from "./launch";
import { keyOf, type Suspended } from "./suspend-data";

export interface LessonAttempt {
  readonly id: string;
  readonly scope: string;
  /** Its work does not count, and the scopes that it copies from must stay as they are. */
  readonly isPractice: boolean;
  /** Other scopes that hold work of this attempt. */
  readonly continues: readonly string[];
  /** For a new attempt, the scopes of the one before it. */
  readonly follows: readonly string[];
  /** The launch has data, but no commit of it is known to have succeeded. */
  readonly isUnconfirmed: boolean;
  /** Call this when the course site has taken a report. A later launch with no data is then a new attempt. */
  readonly noteRecorded: () => void;
}

/** The attempt that a learner last opened in an activity, in this browser. */
interface LastAttempt {
  readonly id: string;
  readonly isRecorded: boolean;
}

/** Starts the id of an attempt that began with version 1 of the suspend data, when scopes were `<folder> <learner>`. */
const FROM_VERSION_1 = "v1-";

/** Moodle raises this number whenever a package is replaced. The path before it names the activity. */
const MOODLE_REVISION = /(\/mod_scorm\/content\/)\d+\//;

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).reduce((id, part) => id + part.toString(36), "");
}

/** `storage` is missing where the browser blocks it. */
export function findAttempt(
  storage: Storage | undefined,
  folder: string,
  launch: Launch,
  suspended: Suspended,
): LessonAttempt {
  const { learner, isForCredit, suspendData } = launch;
  const activity = activityOf(folder);
  // Whatever is found by the learner's id would be shared by all who have none.
  const own = learner === "" ? undefined : storage;
  const key = `covary-lesson ${activity} ${learner}`;
  const last = readLastAttempt(own?.getItem(key));
  const scopeOf = (id: string): string => `lesson ${id} ${learner}`;

  // With no data at the course site, an attempt that it never took is still under way.
  const isNew = isBlank(launch) && (last ? last.isRecorded : launch.entry === "ab-initio");
  const chooseId = (): string => {
    if (suspended.attemptId) return suspended.attemptId;
    if (!own) return randomId();
    if (suspendData !== "") return FROM_VERSION_1 + keyOf(activity) + keyOf(suspendData);
    if (last && !isNew) return last.id;
    return isForCredit ? randomId() : keyOf(activity);
  };
  const id = chooseId();
  const scope = isForCredit ? scopeOf(id) : `practice ${id} ${learner}`;

  const note = (isRecorded: boolean): void => {
    try {
      if (isForCredit) own?.setItem(key, JSON.stringify({ id, isRecorded } satisfies LastAttempt));
    } catch {
      // Storage is full, which the page says when work cannot be saved.
    }
  };
  // After a reload, a run-time may show what was set in it although every commit has failed.
  const isUnconfirmed = last?.isRecorded === false && last.id === suspended.attemptId;
  note(!isBlank(launch) && !isUnconfirmed);

  const isUnopened = own !== undefined && new SiteStorage().open(() => own, scope).keys("").length === 0;
  const mayPredateIds = id.startsWith(FROM_VERSION_1) || (!last && !suspended.attemptId);
  const byFolder = isUnopened && mayPredateIds ? folderScopes(own, activity, learner, suspended) : [];
  // Its reports failed here, and the learner went on at another computer.
  const unreported = isForCredit && last && !last.isRecorded && last.id !== id ? [scopeOf(last.id)] : [];
  return {
    id,
    scope,
    isPractice: !isForCredit,
    continues: isNew ? [] : [...(isForCredit ? unreported : [scopeOf(id)]), ...byFolder],
    follows: isNew && isUnopened ? [...(last ? [scopeOf(last.id)] : []), ...byFolder] : [],
    isUnconfirmed,
    noteRecorded: () => note(true),
  };
}

function activityOf(folder: string): string {
  return folder.replace(MOODLE_REVISION, "$1");
}

function readLastAttempt(text?: string | null): LastAttempt | undefined {
  try {
    const { id, isRecorded } = JSON.parse(text ?? "") as Record<string, unknown>;
    return typeof id === "string" ? { id, isRecorded: isRecorded === true } : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The learner's `<folder> <learner>` scopes that belong to this activity. Where the path does not tell, a scope
 * belongs if it holds an edit that the course site holds too, made in the same millisecond.
 */
function folderScopes(storage: Storage, activity: string, learner: string, { records }: Suspended): string[] {
  const recorded = new Map(records.map(({ puzzle, record }) => [puzzle, record.edited]));
  return oldScopes(storage).filter((scope) => {
    const [folder = ""] = scope.split(" ");
    if (!folder.startsWith("/") || scope !== `${folder} ${learner}`) return false;
    if (activityOf(folder) === activity) return true;
    if (MOODLE_REVISION.test(folder)) return false;
    return oldWork(storage, scope)
      .flatMap(({ puzzles = [] }) => puzzles)
      .some(({ puzzle, record: { edited } }) => edited > 0 && edited === recorded.get(puzzle));
  });
}
