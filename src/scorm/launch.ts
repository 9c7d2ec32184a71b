import { succeeds, type RunTime } from "./run-time";

/** What a course site says when it opens the lesson. */
export interface Launch {
  /** Empty when the course site does not say who it is. */
  readonly learner: string;
  /** False in review mode, in browse mode and without credit. */
  readonly isForCredit: boolean;
  /** `ab-initio`, `resume` or empty. */
  readonly entry: string;
  /** Missing while the lesson is not attempted. */
  readonly status?: string;
  readonly score: number;
  readonly location: string;
  readonly suspendData: string;
}

/** "General exception" and "not initialized". Other errors only mean that the course site lacks an element. */
const FAILURES = ["101", "301"];

/** Starts the visit. `undefined` unless everything could be read: a record that failed to load is not an empty one. */
export function readLaunch(runTime: RunTime): Launch | undefined {
  const isStarted = succeeds(() => runTime.LMSInitialize(""));
  try {
    const status = valueOf(runTime, "cmi.core.lesson_status");
    const learner = valueOf(runTime, "cmi.core.student_id");
    // A run-time that was started earlier refuses to start again, but answers.
    if (!isStarted && status === "" && learner === "") return undefined;
    return {
      learner,
      isForCredit:
        !["review", "browse"].includes(valueOf(runTime, "cmi.core.lesson_mode")) &&
        valueOf(runTime, "cmi.core.credit") !== "no-credit",
      entry: valueOf(runTime, "cmi.core.entry"),
      status: ["", "not attempted"].includes(status) ? undefined : status,
      score: Number(valueOf(runTime, "cmi.core.score.raw")) || 0,
      location: valueOf(runTime, "cmi.core.lesson_location"),
      suspendData: valueOf(runTime, "cmi.suspend_data"),
    };
  } catch {
    return undefined;
  }
}

/** Whether the course site holds no work of this learner's attempt. Some say `incomplete` from the first moment. */
export function isBlank({ entry, status, score, suspendData }: Launch): boolean {
  const hasStatus = status !== undefined && status !== "browsed" && entry !== "ab-initio";
  return suspendData === "" && score === 0 && !hasStatus;
}

function valueOf(runTime: RunTime, element: string): string {
  const value = runTime.LMSGetValue(element);
  const text = ["string", "number", "boolean"].includes(typeof value) ? String(value) : "";
  if (text === "false" || (text === "" && FAILURES.includes(String(runTime.LMSGetLastError?.()))))
    throw new Error(`The course site did not give ${element}.`);
  return text.trim();
}
