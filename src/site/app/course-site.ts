/** Keeps a course site told of the learner's progress. Loaded only in a SCORM package. */
import { puzzlesOf } from "../../pack/pack";
import { mergeWork, workIn } from "../../progress/merge";
import { carryOver } from "../../scorm/carry-over";
import { readLaunch, type Launch } from "../../scorm/launch";
import { Lesson } from "../../scorm/lesson";
import { findAttempt, randomId } from "../../scorm/lesson-attempt";
import { findRunTime, type RunTime } from "../../scorm/run-time";
import { decodeSuspended } from "../../scorm/suspend-data";
import { carryOverReleases } from "../storage/carrying-over";
import { outline, type OutlinedPack } from "../packs/offered-packs";
import { hrefOf, parseRoute } from "../navigation/route";
import { folder, setScopes } from "../storage/scope";
import { progress, storage } from "../services/progress";
import { announce, courseSiteNotice } from "../shell/Notices";

/** A report may be a request that holds up the page, so typing is reported once it pauses. */
const PAUSE_MS = 4_000;
const RETRY_MS = 4_000;

const NOTICES = {
  absent:
    "No course site was found around this page, so your score is not being recorded. Open it from your course.",
  unanswered:
    "The course site is not answering, so your earlier work is not shown and your score is not being recorded. Covary keeps trying. If this stays, use Export work before you leave.",
  refused:
    "The course site did not take your latest score. Covary keeps trying. If this stays, use Export work before you leave.",
  noCredit:
    "The course site opened this for review or without credit, so your score is not being recorded. What you do now is kept apart from your marked work.",
  newAttempt:
    "This is a new attempt, so every puzzle starts unsolved. Your earlier code is in each puzzle’s History.",
};

export async function joinCourseSite(): Promise<void> {
  const pack = (await outline.loaded()).find(({ stored }) => !stored);
  if (!pack) return;
  const runTime = findRunTime(window);
  const launch = runTime && readLaunch(runTime);
  let resumeAt: string | undefined;
  if (launch) resumeAt = begin(runTime, launch, pack).resumeAt;
  else if (runTime) awaitLaunch(runTime, pack);
  else {
    courseSiteNotice.set(NOTICES.absent);
    enter(folder, folder);
  }
  if (location.hash.length <= 2)
    location.replace(hrefOf(pack.id, ...(resumeAt === undefined ? [] : [resumeAt])));
}

function enter(scope: string, databaseScope?: string): void {
  setScopes(scope, databaseScope);
  storage.open(() => localStorage, scope);
  carryOverReleases();
  // The packs that this learner has opened can now be listed.
  if (databaseScope) void outline.refresh();
}

/** Until the course site says who is here, work goes to a scope that nobody else will open. */
function awaitLaunch(runTime: RunTime, pack: OutlinedPack): void {
  courseSiteNotice.set(NOTICES.unanswered);
  enter(`unknown ${randomId()}`);
  const timer = setInterval(() => {
    const launch = readLaunch(runTime);
    if (!launch) return;
    clearInterval(timer);
    const meanwhile = workIn(progress);
    begin(runTime, launch, pack);
    mergeWork(progress, meanwhile);
  }, RETRY_MS);
}

function begin(runTime: RunTime, launch: Launch, pack: OutlinedPack): Lesson {
  const puzzles = puzzlesOf(pack);
  const suspended = decodeSuspended(
    puzzles.map(({ id }) => id),
    launch.suspendData,
  );
  const whole = storage.isInMemory ? undefined : localStorage;
  const attempt = findAttempt(whole, folder, launch, suspended);
  enter(attempt.scope, launch.learner === "" ? undefined : `${folder} ${launch.learner}`);
  if (whole && carryOver(whole, attempt, progress, pack.id) && launch.isForCredit)
    announce(NOTICES.newAttempt);
  courseSiteNotice.set(launch.isForCredit ? undefined : NOTICES.noCredit);

  const lesson = new Lesson({ runTime, launch, suspended, attempt, progress, pack: pack.id, puzzles });
  if (launch.isForCredit) keepReporting(lesson);
  addEventListener("pagehide", () => lesson.finish(openPuzzle()), { once: true });
  // The visit has been finished, so a page that comes back from the browser's cache must start another.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  return lesson;
}

function keepReporting(lesson: Lesson): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let wasTaken = true;
  const reportIn = (ms: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      const isTaken = lesson.report(openPuzzle());
      if (isTaken !== wasTaken) courseSiteNotice.set(isTaken ? undefined : NOTICES.refused);
      wasTaken = isTaken;
      if (!isTaken) reportIn(RETRY_MS);
    }, ms);
  };
  progress.changes.subscribe(() => reportIn(lesson.hasNews ? 0 : PAUSE_MS));
  addEventListener("hashchange", () => reportIn(0));
  reportIn(0);
}

function openPuzzle(): string | undefined {
  const route = parseRoute(location.hash);
  return route.page === "solve" ? route.puzzle : undefined;
}
